{ A cast keeps the low 32 bits of what round gives, even if nothing else uses the rest. }
var x: double;
begin
  read(x);
  writeln(integer(round(x)));
  read(x);
  writeln(integer(trunc(x)))
end.
