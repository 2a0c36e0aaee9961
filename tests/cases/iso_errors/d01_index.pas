{$mode iso}
program d01(output);
var a: array [1..3] of char; i: integer;
begin
  i := 4;
  writeln('before');
  a[i] := 'x' {! fault 201: the index 4 is outside the bounds 1..3 }
end.
