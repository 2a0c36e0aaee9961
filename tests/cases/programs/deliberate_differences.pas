{ The differences in results that docs/language.md lists. }
{! differs: that is the point }
program Differences;
uses crt;
var
  differences, calls: integer; b: byte; w: word; x: extended; cells: array[1..2] of integer;
  letters: set of 'a'..'z'; c: char;
function Next: integer;
begin
  inc(calls); Next := calls
end;
procedure Show(first, second: integer);
begin
  writeln(first, ' ', second)
end;
begin
  x := 1.5; writeln(x, 1.5, sizeof(x));
  calls := 0; cells[1] := 0; cells[Next] += 7; Show(cells[1], calls);
  Show(Next, Next);
  b := 1; w := 500; differences := b + b - w; writeln(differences, ' ', b + b - w);
  letters := ['a']; c := #200; writeln(c in letters, ' ', (b + 1) ** 10);
  clrscr; textattr := $1E; lowvideo; write(textattr, ' '); highvideo; textcolor(red + blink);
  sound(440); delay(1); nosound; assert(textattr = $94); writeln('plain')
end.
