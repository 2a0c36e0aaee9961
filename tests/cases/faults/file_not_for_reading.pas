var f: text; c: char;
begin
  writeln('before');
  assign(f, 'notes'); rewrite(f);
  read(f, c); {! fault 104: cannot be read }
  writeln('after')
end.
