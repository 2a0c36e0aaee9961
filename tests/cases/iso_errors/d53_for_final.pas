{$mode iso}
program d53(output);
var n: 1..3; i: integer;
begin
  i := 4;
  writeln('before');
  for n := 1 to i do writeln(n) {! fault 201: the value 4 is outside the range 1..3 }
end.
