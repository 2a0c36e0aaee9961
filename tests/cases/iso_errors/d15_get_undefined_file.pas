{$mode iso}
program d15(output);
var f: file of integer;
begin
  writeln('before');
  get(f) {! fault 103: the file is not open: call 'reset' first }
end.
