{$mode iso}
program d49(output);
var n: 1..3; i: integer;
begin
  i := 4;
  writeln('before');
  n := i {! fault 201: the value 4 is outside the range 1..3 }
end.
