type Link = ^Node; Node = record value: integer; next: Link end;
var p: Link;
begin
  writeln('before');
  new(p); p^.next := nil;
  writeln(p^.next^.value); {! fault 216: this pointer is nil }
  writeln('after')
end.
