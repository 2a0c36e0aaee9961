{$mode iso}
program d57(output);
var f: text; c: char;
begin
  rewrite(f);
  reset(f);
  writeln('before');
  read(f, c) {! fault 100: there is nothing more to read in the file }
end.
