{$mode iso}
{ 6.8.3: case, for and with. }
program statements(output);
type link = ^node; node = record n: integer; next: link end;
var i, limit: integer; small: 1..3; b: boolean; c: char; p: link;
  a: array [1..2] of record n: integer; inner: record n, m: integer end end;

procedure peek; begin write(i:2) end;
procedure ownloop; var i: integer; begin for i := 1 to 2 do write('.') end;

begin
  limit := 3;
  for i := 1 to limit do begin limit := 0; peek; ownloop end;
  i := 2;
  for i := i + 1 downto i do write(i:2);
  writeln;
  { The bounds of a loop that never runs need not fit its variable. }
  for small := 5 to 4 do write('never');
  for small := 0 downto 7 do write('never');
  for i := maxint - 1 to maxint do write(maxint - i:2);
  for b := true downto false do write(b:6);
  for c := chr(254) to chr(255) do write(ord(c):4);
  writeln;

  i := -maxint; small := 2;
  case i of maxint: write('top'); -maxint: write('bottom'); 0: end;
  case small of 1, 7: ; 2: case small > 1 of true: write(' inner'); false: end; end;
  if small = 2 then if small = 3 then else writeln(' nearest');

  { A with statement finds its record once. }
  i := 1; a[2].n := 0;
  with a[i], inner do begin i := 2; n := 5; m := 6 end;
  writeln(a[1].inner.n:1, a[1].inner.m:2, a[2].n:2);
  new(p); new(p^.next); p^.next^.n := 2;
  with p^ do begin p := next; n := 1; writeln(n:1, p^.n:2) end;
  repeat until true; while false do begin end; begin ; ; end
end.
