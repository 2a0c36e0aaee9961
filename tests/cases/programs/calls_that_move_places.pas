{! differs: Free Pascal keeps the addresses of elements that have moved }
{ Each statement names an element, and then calls something that moves all the elements. }
{$H+}
type
  Row = array[0..3] of integer;
  Item = record n: integer; row: Row; s: string; short: string[4]; members: set of 0..9; list: array of integer end;
var t, other: array of Item; code, x: integer; name: string;

function Grow: integer;
begin
  setlength(t, 3 * length(t) mod 997 + 1);
  Grow := 2
end;

function Replace: integer;
begin
  t := copy(t);
  Replace := 1
end;

function Tail: string;
begin
  Grow;
  Tail := 'z'
end;

function Longer: integer;
begin
  name := name + stringofchar('-', 100);
  Longer := 1
end;

function Meddle: integer;
begin
  x := 100;
  Meddle := 2
end;

procedure Add(var x: integer; y: integer);
begin
  x := x + y
end;

procedure GrowThenAdd(var x: integer);
begin
  Grow;
  Add(x, 100)
end;

procedure GrowThenAppend(var s: shortstring);
begin
  Grow;
  s := s + 'abcdefg'
end;

procedure SetFirst(var all: array of integer; x: integer);
begin
  all[0] := x
end;

procedure ShowAfterEmptying(const r: Row);
begin
  other := nil;
  writeln(r[1])
end;

begin
  setlength(t, 1);
  t[0].n += Grow; inc(t[0].n, Grow); dec(t[0].n, -Replace); Add(t[0].n, Grow); Add(t[0].n, Replace);
  writeln(t[0].n);
  GrowThenAdd(t[0].n);
  writeln(t[0].n);
  t[0].row[Grow] := 7; t[0].row[Replace] := 6;
  writeln(t[0].row[Grow], t[0].row[Replace]);
  include(t[0].members, Grow); t[0].members += [Replace];
  writeln(t[0].members = [1, 2]);
  t[0].s += Tail; insert('ab', t[0].s, Grow); delete(t[0].s, Grow, Replace);
  writeln(t[0].s);
  setlength(t[0].list, Grow); t[0].list[Replace] := 5; SetFirst(t[0].list, Grow);
  writeln(t[0].list[0], t[0].list[1]);
  fillchar(t[0].row, 4 * Grow, 0); move(t[0].n, t[0].row[3], 2 * Grow);
  writeln(t[0].row[1], ' ', t[0].row[3]);
  val('41', t[0].row[Grow], code); str(Grow:Grow, t[0].s);
  writeln(t[0].row[2], t[0].s, ' ', code);
  GrowThenAppend(t[0].short);
  writeln(t[0].short);
  with t[0] do
  begin
    Grow; n := 1; setlength(t, 5000); inc(n)
  end;
  writeln(t[0].n);
  for x in t[0].row do
  begin
    Grow; write(x, ' ')
  end;
  writeln;
  name := 'a';
  inc(name[1], Longer);
  writeln(name[1], length(name));
  setlength(other, 1);
  other[0].row[1] := 9;
  ShowAfterEmptying(other[0].row);
  { The target of `inc` is read after the call. }
  x := 1;
  inc(x, Meddle);
  writeln(x);
  { A `with` keeps to its element for as long as that exists. }
  setlength(other, 1);
  with other[0] do
  begin
    t := other; other := nil; n := 4
  end;
  writeln(t[0].n)
end.
