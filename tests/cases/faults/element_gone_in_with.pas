{! differs: Free Pascal goes on using the memory }
var t: array of record n: integer end;
begin
  writeln('before');
  setlength(t, 10);
  with t[9] do
  begin
    setlength(t, 9);
    n := 1 {! fault 216: no longer exists }
  end
end.
