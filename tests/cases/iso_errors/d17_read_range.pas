{$mode iso}
program d17(output);
var f: file of integer; n: 1..3;
begin
  rewrite(f);
  write(f, 4);
  reset(f);
  writeln('before');
  read(f, n) {! fault 201: the value 4 is outside the range 1..3 }
end.
