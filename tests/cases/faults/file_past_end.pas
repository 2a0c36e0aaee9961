var f: file of integer; n: integer;
begin
  writeln('before');
  assign(f, 'numbers'); rewrite(f); reset(f);
  read(f, n); {! fault 100: nothing more to read in the file 'numbers' }
  writeln('after')
end.
