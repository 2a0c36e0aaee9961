var f: text;
begin
  writeln('before');
  assign(f, '/dev/full'); rewrite(f); writeln(f, 'lost');
  close(f); {! fault 101: the disk is full }
  writeln('after')
end.
