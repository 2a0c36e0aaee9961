{$mode iso}
program d45(output);
var i: integer;
begin
  i := 0;
  writeln('before');
  writeln(1 div i) {! fault 200: division by zero }
end.
