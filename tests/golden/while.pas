program P;
procedure Q(var n: int64);
begin
  while n > 0 do
  begin
    n := n shr 1;
    if n = 5 then break
  end
end;
begin
end.
