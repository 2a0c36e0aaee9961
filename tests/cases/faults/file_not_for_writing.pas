var f: text;
begin
  writeln('before');
  assign(f, 'notes'); rewrite(f); reset(f);
  write(f, 1); {! fault 105: cannot be written }
  writeln('after')
end.
