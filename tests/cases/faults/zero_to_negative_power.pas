{! differs: the unit math makes it an exception }
uses math;
var base, exponent: integer;
begin
  writeln('before');
  base := 0; exponent := -1;
  writeln(base ** exponent); {! fault 200: division by zero }
  writeln('after')
end.
