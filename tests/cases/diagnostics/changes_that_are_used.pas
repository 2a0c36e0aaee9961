{ Each routine changes a value parameter, or something reached through one, to good purpose. }
{$goto on}
type
  Row = array[1..3] of integer;
  Numbers = array of integer;
  Point = record x, y: integer end;
  Link = ^Node;
  Node = record value: integer; next: Link end;
var total: integer; head: Link; r: Row; grown: Numbers; p: Point;

procedure CountDown(n: integer);
begin
  while n > 0 do begin write(n); dec(n) end
end;

function Gcd(a, b: integer): integer;
var t: integer;
begin
  while b <> 0 do begin t := b; b := a mod b; a := t end;
  Gcd := a
end;

procedure IntoVar(n: integer; var digits: integer);
begin
  digits := 0;
  repeat n := n div 10; inc(digits) until n = 0
end;

procedure IntoGlobal(n: integer); begin n := abs(n); total := n end;
procedure ThroughRoutine(n: integer); begin n := 2 * n; IntoGlobal(n) end;

procedure IntoTypedConstant(n: integer);
const kept: integer = 0;
begin
  n := n + kept; kept := n
end;

procedure WrittenThrough(p: Link);
begin
  while p <> nil do begin p^.value := 7; p := p^.next end
end;

procedure HandedOn(p: Link);
begin
  new(p); p^.value := 1; p^.next := nil; head := p
end;

procedure Shared(a: Numbers); begin a[0] := 8 end;

procedure ByNested(n: integer);
  procedure Show; begin write(n) end;
begin
  n := n + 1; Show
end;

procedure ByAddress(n: integer);
var at: ^integer;
begin
  at := @n; n := 3; write(at^)
end;

procedure ByGoto(n: integer);
label 1;
begin
1:
  if n = 0 then exit;
  write(n);
  n := n - 1;
  goto 1
end;

procedure ByWith(p: Point);
begin
  with p do begin x := x + 1; write(x) end
end;

procedure ShowPoint(const p: Point); begin write(p.x, p.y) end;
procedure AsAWhole(p: Point); begin p.y := 0; ShowPoint(p) end;
procedure InPart(p, q: Point); begin p := q; write(p.x) end;

procedure ShowRow(var r: Row); begin write(r[1]) end;
procedure NotChangedByCallee(r: Row); begin ShowRow(r) end;
procedure OnlyMovedFrom(r: Row); begin move(r, total, sizeof(total)) end;
procedure AsCounter(i: integer); begin for i := 1 to 2 do write('-') end;

procedure Unused(n: integer); begin n := n end;
function Skip: integer; begin total := 0; Skip := 1 end;
procedure Discard(n: integer); begin if n > 0 then n := Skip() end;

procedure Pad(s: string);
begin
  while length(s) < 3 do s := s + '.';
  write(s)
end;

begin
  CountDown(3); IntoVar(123, total); write(Gcd(12, 18), total); ThroughRoutine(-2);
  IntoTypedConstant(1); HandedOn(nil); WrittenThrough(head);
  setlength(grown, 1); Shared(grown);
  writeln(total, head^.value, grown[0]);
  p.x := 1; p.y := 2; r[1] := 9;
  ByNested(1); ByAddress(1); ByGoto(2); ByWith(p); AsAWhole(p); InPart(p, p);
  NotChangedByCallee(r); OnlyMovedFrom(r); AsCounter(0); Pad('a');
  writeln(total)
end.
