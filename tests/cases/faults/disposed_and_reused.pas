{! differs: Free Pascal does not notice }
type Link = ^Node; Node = record value: integer; next: Link end;
var p, q: Link;
begin
  writeln('before');
  new(p); new(p^.next); q := p^.next; dispose(q); new(q);
  p^.next^.value := 1; {! fault 216: disposed }
  writeln('after')
end.
