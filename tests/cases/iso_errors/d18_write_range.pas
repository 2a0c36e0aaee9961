{$mode iso}
program d18(output);
var f: file of 1..3; i: integer;
begin
  rewrite(f);
  i := 4;
  writeln('before');
  write(f, i) {! fault 201: the value 4 is outside the range 1..3 }
end.
