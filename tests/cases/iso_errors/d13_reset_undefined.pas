{$mode iso}
program d13(output);
var f: text;
begin
  writeln('before');
  reset(f) {! fault 103: this file has never been written, so it cannot be reset }
end.
