program P;
type Numbers = array of integer;
procedure Q(var a: Numbers);
begin
  setlength(a, 3);
  a[2] := 7
end;
begin
end.
