{$mode iso}
program d40(output);
var f: text;
begin
  writeln('before');
  writeln(eof(f)) {! fault 103: the file is not open: call 'reset' first }
end.
