program P;
var total: integer;
function Twice(n: integer): int64;
begin
  Twice := 2 * n
end;
procedure Store(value: int64; var place: integer);
begin
  place := value
end;
begin
  Store(Twice(21), total)
end.
