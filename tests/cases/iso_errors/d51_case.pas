{$mode iso}
program d51(output);
var i: integer;
begin
  i := 3;
  writeln('before');
  case i of 1, 2: end {! fault 201: no label of this case statement matches 3 }
end.
