var f: text;
begin
  writeln('before');
  rewrite(f); {! fault 102: call 'assign' first }
  writeln('after')
end.
