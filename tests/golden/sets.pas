program P;
type Small = set of 0..31;
procedure Q(var s: Small; n: byte);
begin
  if n in s then s := s + [1, 3]
end;
begin
end.
