{$mode iso}
program d35(output);
var x: real;
begin
  x := maxint + 1.0;
  writeln('before');
  writeln(trunc(x)) {! fault 207: this real is too large to become an integer }
end.
