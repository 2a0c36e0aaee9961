program P;
procedure Q(const a: array of integer; var last: integer);
begin
  last := a[high(a)]
end;
begin
end.
