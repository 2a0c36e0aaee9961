{$mode iso}
program d36(output);
var x: real;
begin
  x := maxint + 0.5;
  writeln('before');
  writeln(round(x)) {! fault 207: this real is too large to become an integer }
end.
