program P;
procedure Q(const s: string; var last: char);
var c: char;
begin
  for c in s do last := c
end;
begin
end.
