{! differs: Free Pascal's buffers overflow, and it stops at a NaN }
program LibraryExtremes;
uses sysutils, math;
var
  odd: record case boolean of false: (bits: int64); true: (x: real) end;
  x: real;
begin
  x := 1e308;
  writeln(length(formatfloat(stringofchar('0', 10000), 1)), ' ', length(formatdatetime(stringofchar('-', 10000), 1)));
  writeln(length(floattostrf(-x, ffcurrency, maxint, maxint)), ' ', formatfloat('"open', 1), ' ', formatdatetime('"open', 1));
  writeln(trystrtofloat('1e999', x), ' ', x:0:0);
  odd.bits := $7FF0000000000000;
  writeln(isinfinite(odd.x), ' ', formatfloat('0.0', odd.x), ' ', floattostrf(-odd.x, ffnumber, 5, 2));
  odd.bits := $7FF8000000000000;
  writeln(isnan(odd.x), ' ', formatfloat('0.0', odd.x))
end.
