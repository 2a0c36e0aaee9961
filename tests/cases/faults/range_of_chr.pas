{! differs: Free Pascal keeps the low byte }
var n: integer;
begin
  writeln('before');
  n := 300;
  writeln(chr(n)); {! fault 201: the value 300 is outside }
  writeln('after')
end.
