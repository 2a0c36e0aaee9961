var n: integer;
procedure Take(b: byte);
begin
end;
begin
  writeln('before');
  n := 256;
  Take(n); {! fault 201: the value 256 is outside the range 0..255 }
  writeln('after')
end.
