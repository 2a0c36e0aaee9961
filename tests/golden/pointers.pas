program P;
type
  Link = ^Node;
  Node = record next: Link end;
procedure Q(var head: Link);
begin
  new(head);
  head^.next := nil;
  dispose(head)
end;
begin
end.
