program P;
procedure Q(n: integer; var last: integer);
var i: integer;
begin
  for i := n downto 1 do last := i
end;
begin
end.
