{$mode iso}
program d32(output);
var i: integer;
begin
  i := 46341;
  writeln('before');
  writeln(sqr(i)) {! fault 215: arithmetic overflow: the result is too large for an integer }
end.
