program P;
procedure Q(a, b: boolean; var c: boolean);
begin
  if a and not b then c := a or b
end;
begin
end.
