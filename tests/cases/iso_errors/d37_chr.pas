{$mode iso}
program d37(output);
var i: integer;
begin
  i := 256;
  writeln('before');
  writeln(chr(i)) {! fault 201: the value 256 is outside the range #0..#255 }
end.
