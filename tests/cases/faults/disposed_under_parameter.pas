{! differs: Free Pascal goes on using the memory }
type Link = ^Node; Node = record next: Link; inner: record value: integer end end;
var p: Link;
procedure Drop(var n: integer);
begin
  dispose(p);
  n := 1 {! fault 216: has been disposed of }
end;
procedure PassOn(var n: integer); begin Drop(n) end;
begin
  writeln('before');
  new(p);
  PassOn(p^.inner.value)
end.
