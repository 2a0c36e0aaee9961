{! options --no-checks }
{! never check-unset: it reads unset variables }
{ The values may be anything, but each is some value, and the program goes on. }
procedure Read_unset;
var big: array[1..5000] of integer; s: string; n: integer;
begin
  big[1] := 1;
  s := '';
  n := big[77];
  if n > 0 then write('a') else write('a');
  if (n = big[77]) and (n - big[77] = 0) then write('b');
  case s[1] of '0'..'9': write('c') else write('c') end
end;
begin
  Read_unset;
  writeln(' end')
end.
