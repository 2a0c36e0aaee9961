{! differs: Free Pascal goes on using the memory }
type Action = procedure(var n: integer);
var t: array of integer; act: Action;
procedure Empty(var n: integer);
begin
  t := nil;
  n := 1 {! fault 216: no longer exists }
end;
begin
  writeln('before');
  setlength(t, 10);
  act := @Empty;
  act(t[3])
end.
