{$mode iso}
program d34(output);
var x: real;
begin
  x := -1;
  writeln('before');
  writeln(sqrt(x)) {! fault 207: 'sqrt' of a negative number }
end.
