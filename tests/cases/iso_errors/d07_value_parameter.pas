{$mode iso}
program d07(output);
type small = 1..3;
var i: integer;
procedure p(n: small); begin end;
begin
  i := 4;
  writeln('before');
  p(i) {! fault 201: the value 4 is outside the range 1..3 }
end.
