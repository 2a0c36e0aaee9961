{$mode iso}
program d09(output);
var f: file of integer;
begin
  rewrite(f);
  reset(f);
  writeln('before');
  write(f, 1) {! fault 105: the file is open for reading, so it cannot be written }
end.
