{$mode iso}
program d43(output);
var i: integer;
begin
  i := 1;
  for i := 2 to 1 do writeln(i:1);
  writeln('before');
  writeln(i) {! fault 201: 'i' is undefined: it has not been given a value }
end.
