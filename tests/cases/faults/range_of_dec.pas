var w: word;
begin
  writeln('before');
  w := 0;
  dec(w); {! fault 201: the value -1 is outside the range 0..65535 }
  writeln('after')
end.
