var n: integer;
begin
  writeln('before');
  read(n);
  writeln(7 div n); {! fault 200: division by zero }
  writeln('after')
end.
