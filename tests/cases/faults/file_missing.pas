var f: text;
begin
  writeln('before');
  assign(f, 'missing.txt');
  reset(f); {! fault 2: cannot open 'missing.txt' }
  writeln('after')
end.
