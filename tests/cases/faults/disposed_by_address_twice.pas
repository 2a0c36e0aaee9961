{! differs: Free Pascal goes on using the memory }
type Link = ^Node; Node = record next: Link; inner: record value: integer end end;
var p: Link;
procedure Drop(var n: Node);
begin
  p := @n;
  dispose(p);
  dispose(p) {! fault 216: has been disposed of }
end;
begin
  writeln('before');
  new(p);
  Drop(p^)
end.
