{$mode iso}
program d28(output);
var a: array [1..4] of char; z: packed array [1..2] of char; i: integer;
begin
  for i := 1 to 4 do a[i] := 'x';
  i := 4;
  writeln('before');
  pack(a, i, z) {! fault 201: the index 5 is outside the bounds 1..4 }
end.
