{! differs: Free Pascal goes on using the memory }
type Link = ^Node; Node = record next: Link; inner: record value: integer end end;
var p: Link;
function Drop: integer; begin dispose(p); Drop := 1 end;
begin
  writeln('before');
  new(p);
  inc(p^.inner.value, Drop) {! fault 216: has been disposed of }
end.
