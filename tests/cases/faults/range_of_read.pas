var b: byte;
begin
  writeln('before');
  read(b); {! fault 201: the value 300 is outside the range 0..255 }
  writeln('after')
end.
