{$mode iso}
program d11(output);
var f: file of integer;
begin
  rewrite(f);
  write(f, 1, 2);
  reset(f);
  get(f);
  writeln('before');
  put(f) {! fault 105: the file is open for reading, so it cannot be written }
end.
