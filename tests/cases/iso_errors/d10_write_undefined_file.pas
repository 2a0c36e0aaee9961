{$mode iso}
program d10(output);
var f: text;
begin
  writeln('before');
  writeln(f) {! fault 103: the file is not open: call 'rewrite' first }
end.
