{$mode iso}
program d27(output);
var a: array [1..4] of integer; z: packed array [1..2] of integer;
begin
  a[1] := 1;
  writeln('before');
  pack(a, 1, z) {! fault 201: 'a[...]' is undefined: it has not been given a value }
end.
