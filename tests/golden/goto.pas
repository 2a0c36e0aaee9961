program P;
label 9;
procedure Quit;
begin
  goto 9
end;
begin
  Quit;
9:
end.
