{$mode iso}
program d14(output);
var f: file of integer;
begin
  rewrite(f);
  writeln('before');
  get(f) {! fault 104: the file is open for writing, so it cannot be read }
end.
