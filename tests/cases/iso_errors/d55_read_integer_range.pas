{$mode iso}
program d55(output);
var f: text; n: 1..3;
begin
  rewrite(f);
  writeln(f, 4);
  reset(f);
  writeln('before');
  read(f, n) {! fault 201: the value 4 is outside the range 1..3 }
end.
