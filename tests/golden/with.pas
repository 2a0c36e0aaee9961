program P;
type
  Point = record x, y: integer end;
  Points = array[1..5] of Point;
procedure Q(var all: Points; i: integer);
begin
  with all[i] do x := y
end;
begin
end.
