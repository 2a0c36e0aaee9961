{ Every pointer here is set before it is followed, though not always where it is easy to see. }
{! never check-unset: it relies on a global being nil at the start }
{$goto on}
type
  Link = ^Node;
  Node = record value: integer; next: Link end;
  Queue = record count: integer; first, last: Link end;
  Action = procedure;
var first, last, byRoutine, byVariable, byForward, byAlias, early, stillNil: Link;
  act: Action;
const toEarly: ^Link = @early;

procedure InAnEarlierRound;
var p, head, tail, previous, skipped: Link; i, j: integer;
begin
  head := nil;
  for i := 1 to 3 do
  begin
    new(p);
    p^.value := i;
    if head = nil then head := p else tail^.next := p;
    tail := p;
    if (i > 1) and (previous^.value < i) then write(previous^.value);
    for j := 2 to i do write(previous^.value);
    previous := p;
    if i = 1 then begin skipped := p; continue end;
    write(skipped^.value)
  end;
  writeln
end;

procedure InAMenu;
var p: Link; choice, count: integer;
begin
  count := 0;
  while not eof do
  begin
    readln(choice);
    case choice of
      1: begin new(p); p^.value := count; inc(count) end;
      2: if count > 0 then write(p^.value)
    end
  end
end;

procedure ByGoto;
label 1, 2;
var p: Link;
begin
  goto 2;
1:
  writeln(p^.value);
  exit;
2:
  new(p);
  p^.value := 4;
  goto 1
end;

procedure Make(var p: Link); begin new(p); p^.value := 5 end;
procedure MakeOut(out p: Link); begin Make(p) end;
procedure Grow(var p: Link; n: integer);
begin
  if n > 0 then Grow(p, n - 1) else Make(p)
end;

procedure InOtherWays;
var a, b, c, d, e, nested: Link; at: ^Link; q, copied: Queue; row: array[1..2] of Link;
  grown: array of Link;
  procedure Inner; begin Make(nested) end;
begin
  Make(a); MakeOut(b); Grow(c, 2); Inner;
  at := @d; at^ := a;
  move(a, e, sizeof(a));
  with q do first := a;
  copied := q;
  row[1] := a;
  setlength(grown, 1); grown[0] := a;
  writeln(a^.value, b^.value, c^.value, d^.value, e^.value, nested^.value, q.first^.value,
    copied.first^.value, row[1]^.value, grown[0]^.value)
end;

procedure NotEvaluated;
var p: Link;
begin
  writeln(sizeof(p^.value))
end;

procedure Append(n: integer);
var p: Link;
begin
  new(p);
  p^.value := n;
  if first = nil then first := p else last^.next := p;
  last := p
end;

procedure ShowIfAny;
begin
  if stillNil <> nil then writeln(stillNil^.value)
end;

procedure WithATable;
var table: array[1..2] of Link;
  procedure Emit(index: integer); begin if index > 0 then writeln(table[index]^.value) end;
begin
  Emit(0); Make(table[1]); Emit(1)
end;

procedure Later; forward;
procedure Sooner; begin Later; writeln(byForward^.value) end;
procedure Later; begin Make(byForward) end;
procedure SetByRoutine; begin Make(byRoutine) end;
procedure SetByVariable; begin Make(byVariable) end;
procedure SetUnderAnotherName(var p: Link); begin Make(p); writeln(byAlias^.value) end;

begin
  InAnEarlierRound; ByGoto; InOtherWays; NotEvaluated; ShowIfAny; Sooner;
  first := nil;
  Append(1); Append(2);
  SetByRoutine;
  SetUnderAnotherName(byAlias);
  toEarly^ := first;
  writeln(last^.value, byRoutine^.value, early^.value);
  act := @SetByVariable;
  act();
  writeln(byVariable^.value)
end.
