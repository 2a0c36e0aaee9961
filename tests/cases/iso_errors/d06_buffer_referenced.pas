{$mode iso}
program d06(output);
var f: file of integer;
procedure p(var n: integer);
begin
  put(f) {! fault 201: the file changes while }
end;
begin
  rewrite(f);
  f^ := 1;
  writeln('before');
  p(f^)
end.
