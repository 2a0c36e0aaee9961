{$mode iso}
program d31(output);
var a: array [1..4] of char; z: packed array [1..2] of char; i: integer;
begin
  z := 'ab';
  i := 4;
  writeln('before');
  unpack(z, a, i) {! fault 201: the index 5 is outside the bounds 1..4 }
end.
