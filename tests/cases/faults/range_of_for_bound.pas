var b: byte; n: integer;
begin
  writeln('before');
  n := 300;
  for b := 1 to n do write(b); {! fault 201: the value 300 is outside the range 0..255 }
  writeln('after')
end.
