{$mode iso}
program d16(output);
var f: text;
begin
  rewrite(f);
  writeln(f);
  reset(f);
  readln(f);
  writeln('before');
  readln(f) {! fault 100: there is nothing more to read in the file }
end.
