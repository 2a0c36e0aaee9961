program P;
procedure Q(var s: ansistring; t: ansistring);
begin
  if s <> t then s := t + '!'
end;
begin
end.
