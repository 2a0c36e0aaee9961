var n: integer;
begin
  writeln('before');
  readln(n); {! fault 106: '2.5' }
  writeln('after')
end.
