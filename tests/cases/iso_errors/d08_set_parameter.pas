{$mode iso}
program d08(output);
type few = set of 1..3;
var i: integer;
procedure p(s: few); begin end;
begin
  i := 4;
  writeln('before');
  p([i]) {! fault 201: the set has a member that its type cannot hold }
end.
