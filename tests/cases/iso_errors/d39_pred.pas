{$mode iso}
program d39(output);
var c: char;
begin
  c := chr(0);
  writeln('before');
  writeln(ord(pred(c))) {! fault 201: the value -1 is outside the range #0..#255 }
end.
