{$mode iso}
program d46(output);
var i: integer;
begin
  i := -2;
  writeln('before');
  writeln(1 mod i) {! fault 201: the right operand of 'mod' is negative }
end.
