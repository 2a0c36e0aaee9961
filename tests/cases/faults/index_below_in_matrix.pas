var a: array[1..3, -2..2] of real; i: integer;
begin
  writeln('before');
  i := -3; a[1, 0] := 0;
  a[1, 0] := a[2, i]; {! fault 201: the index -3 is outside the bounds -2..2 }
  writeln('after')
end.
