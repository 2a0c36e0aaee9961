{! differs: Free Pascal goes on using the memory }
type Link = ^Node; Node = record next: Link; inner: record value: integer end end;
var p: Link;
procedure Renew; begin dispose(p); new(p) end;
begin
  writeln('before');
  new(p);
  with p^, inner do
  begin
    Renew;
    value := 1 {! fault 216: has been disposed of }
  end
end.
