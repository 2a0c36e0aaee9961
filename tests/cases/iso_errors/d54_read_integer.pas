{$mode iso}
program d54(output);
var f: text; i: integer;
begin
  rewrite(f);
  writeln(f, '- 1');
  reset(f);
  writeln('before');
  read(f, i) {! fault 106: an integer was expected, but the file has '-' }
end.
