{! differs: the unit math makes it an exception }
uses math;
var x: real;
begin
  writeln('before');
  x := 1.7e308;
  x := hypot(x, x); {! fault 205: real overflow }
  writeln('after')
end.
