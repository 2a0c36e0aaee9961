program P;
procedure Q(a, b: integer; var x: integer);
begin
  if a < b then x := a + b * 2 else x := 0
end;
begin
end.
