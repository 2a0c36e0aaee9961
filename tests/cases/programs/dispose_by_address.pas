type Node = record first, second: integer end;
var p, q: ^Node;
procedure Release(var n: Node);
var own: ^Node;
begin
  own := @n; dispose(own)
end;
begin
  new(p); q := @p^; writeln(p = q); dispose(q);
  new(p); Release(p^);
  p := nil; q := @p^; writeln(q = nil)
end.
