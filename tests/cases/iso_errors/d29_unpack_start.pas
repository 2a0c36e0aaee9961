{$mode iso}
program d29(output);
var a: array [1..4] of char; z: packed array [1..2] of char; i: integer;
begin
  z := 'ab';
  i := 0;
  writeln('before');
  unpack(z, a, i) {! fault 201: the value 0 is outside the range 1..4 }
end.
