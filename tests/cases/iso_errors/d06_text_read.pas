{$mode iso}
program d06(output);
var f: text;
procedure p(var c: char);
var d: char;
begin
  read(f, d) {! fault 201: the file changes while }
end;
begin
  rewrite(f);
  writeln(f, 'ab');
  reset(f);
  writeln('before');
  p(f^)
end.
