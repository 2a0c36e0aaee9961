var f: text;
begin
  writeln('before');
  assign(f, '.');
  rewrite(f); {! fault 5: cannot create '.' }
  writeln('after')
end.
