{ A sum of strings is worked out from the left, and is cut at 255 until a long string joins it. }
var short: string; long: ansistring;
begin
  short := stringofchar('s', 200);
  long := stringofchar('l', 300);
  writeln(length(short + short + long), ' ', length(long + short + short));
  writeln(length(short + long + short), ' ', length(long + (short + short)));
  long := short + '-' + short + long;
  writeln(length(long), ' ', length(short + '--' + short));
  {$H+}
  writeln(length(short + '--' + short), ' ', length(short + '-' + short))
end.
