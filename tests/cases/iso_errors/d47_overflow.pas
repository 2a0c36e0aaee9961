{$mode iso}
program d47(output);
var i: integer;
begin
  i := maxint;
  writeln('before');
  writeln(i + 1 - 1) {! fault 215: arithmetic overflow }
end.
