{ The library's names stay free for a program's own use. }
program Swap;
uses sysutils;
type
  link = ^date;
  date = record time: integer; next: link end;
  tfloatformat = (plain, fffixed);
var hi, lo: integer; now: link; space: char;

procedure exchange(var a, b: integer);
var swap: integer;
begin
  swap := a; a := b; b := swap
end;

begin
  hi := 1; lo := 2; space := '_';
  exchange(hi, lo);
  new(now);
  with now^ do time := hi;
  writeln(hi, space, lo, space, now^.time, space, fffixed, space, floattostrf(1234, ffnumber, 8, 1));
  dispose(now)
end.
