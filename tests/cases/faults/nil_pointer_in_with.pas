type Link = ^Node; Node = record value: integer; next: Link end;
var p: Link;
begin
  writeln('before');
  p := nil;
  with p^ do value := 1; {! fault 216: this pointer is nil }
  writeln('after')
end.
