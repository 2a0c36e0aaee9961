{$mode iso}
program d46(output);
var i: integer;
begin
  i := 0;
  writeln('before');
  writeln(1 mod i) {! fault 200: division by zero }
end.
