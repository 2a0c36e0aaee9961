{$mode iso}
program d16(output);
var f: file of integer;
begin
  rewrite(f);
  reset(f);
  writeln('before');
  get(f) {! fault 100: there is nothing more to read in the file }
end.
