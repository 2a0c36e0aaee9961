{$mode iso}
program d56(output);
var f: text; x: real;
begin
  rewrite(f);
  writeln(f, '.5');
  reset(f);
  writeln('before');
  read(f, x) {! fault 106: a number was expected, but the file has '.5' }
end.
