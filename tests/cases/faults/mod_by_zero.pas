var n: integer;
begin
  writeln('before');
  n := 0;
  n := 7 mod n; {! fault 200: division by zero }
  writeln('after')
end.
