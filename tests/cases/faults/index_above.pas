var a: array[1..10] of integer; i: integer;
begin
  writeln('before');
  for i := 1 to 11 do
    a[i] := i; {! fault 201: the index 11 is outside the bounds 1..10 }
  writeln('after')
end.
