{! differs: Free Pascal does not notice }
type Link = ^Node; Node = record value: integer; next: Link end;
var p, q: Link;
begin
  writeln('before');
  new(p); q := p; dispose(p);
  writeln(q^.value); {! fault 216: disposed }
  writeln('after')
end.
