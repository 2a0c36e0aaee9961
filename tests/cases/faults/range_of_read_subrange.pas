{! differs: Free Pascal checks only that the number fits the variable's bytes }
var month: 1..12;
begin
  writeln('before');
  read(month); {! fault 201: the value 0 is outside the range 1..12 }
  writeln('after')
end.
