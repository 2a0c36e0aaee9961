program P;
procedure Q(var s: string; c: char);
begin
  s := s + c
end;
begin
end.
