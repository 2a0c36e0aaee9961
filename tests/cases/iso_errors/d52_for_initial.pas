{$mode iso}
program d52(output);
var n: 1..3; i: integer;
begin
  i := 0;
  writeln('before');
  for n := i to 3 do writeln(n) {! fault 201: the value 0 is outside the range 1..3 }
end.
