{$mode iso}
program d50(output);
var s: set of 1..3; t: set of 1..9;
begin
  t := [4];
  writeln('before');
  s := t {! fault 201: the set has a member that its type cannot hold }
end.
