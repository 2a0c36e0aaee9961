var c: (red, blue);
begin
  writeln('before');
  readln(c); {! fault 106: 'pink' }
  writeln('after')
end.
