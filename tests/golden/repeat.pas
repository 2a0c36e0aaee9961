program P;
procedure Q(var done: boolean);
begin
  repeat
    if done then continue
  until done
end;
begin
end.
