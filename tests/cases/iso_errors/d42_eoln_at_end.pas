{$mode iso}
program d42(output);
var f: text;
begin
  rewrite(f);
  reset(f);
  writeln('before');
  writeln(eoln(f)) {! fault 100: 'eoln' is asked at the end of the file }
end.
