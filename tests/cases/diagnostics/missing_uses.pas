{! differs: Free Pascal insists on the units }
begin
  clrscr; {! warning missing-uses: uses crt; }
  textcolor(red);
  writeln(max(1, 2)); {! warning missing-uses: uses math; }
  writeln(inttostr(3)) {! warning missing-uses: uses sysutils; }
end.
