{$mode iso}
program d30(output);
var a: array [1..4] of char; z: packed array [1..2] of char;
begin
  z[1] := 'a';
  writeln('before');
  unpack(z, a, 1) {! fault 201: 'z[...]' is undefined: it has not been given a value }
end.
