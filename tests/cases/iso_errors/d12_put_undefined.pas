{$mode iso}
program d12(output);
var f: file of integer;
begin
  rewrite(f);
  f^ := 1;
  put(f);
  writeln('before');
  put(f) {! fault 201: 'put' needs a value in the file's buffer variable, and it has none }
end.
