var x: real;
begin
  writeln('before');
  read(x); { 0, since it skips the end of a line }
  read(x); {! fault 106 }
  writeln('after')
end.
