{$mode iso}
program d33(output);
var x: real;
begin
  x := 0;
  writeln('before');
  writeln(ln(x)) {! fault 208: 'ln' needs a number above zero, but was given 0 }
end.
