{$mode iso}
program d44(output);
var x: real;
begin
  x := 0;
  writeln('before');
  writeln(1 / x) {! fault 208: division by zero }
end.
