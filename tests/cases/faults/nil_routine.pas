var action: procedure;
begin
  writeln('before');
  action := nil;
  action; {! fault 216: nil }
  writeln('after')
end.
