var f: file of integer; i: integer;
begin
  writeln('before');
  assign(f, '/dev/full'); rewrite(f);
  for i := 1 to 1000000 do write(f, i); {! fault 101: No space left on device }
  writeln('after')
end.
