{! differs: Free Pascal goes on using the memory }
type Link = ^Node; Node = record next: Link; inner: record value: integer end end;
var p: Link;
begin
  writeln('before');
  new(p);
  with p^ do
  begin
    dispose(p);
    p := next {! fault 216: has been disposed of }
  end
end.
