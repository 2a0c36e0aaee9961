program P;
procedure Q(a, b: integer; var q: int64; var r: real);
begin
  q := a div b;
  r := a / 2
end;
begin
end.
