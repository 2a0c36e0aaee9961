program P;
procedure Q(procedure action(n: integer));
begin
  action(1)
end;
begin
end.
