{ Two names for one variable: the optimiser must see every change through either. }
program PointersAndAliases;
type
  Link = ^Node; Node = record value: integer; next: Link end;
  Triple = array[1..3] of integer; Point = record x, y: integer end;
  PInteger = ^integer; PLink = ^Link; PByte = ^byte;
var
  global: integer; row: Triple; point1: Point; head, p: Link; raw: pointer; at: PInteger; i: integer;
  tail: PLink; block: ^Triple; text1: ^string;
procedure Both(var a, b: integer);
begin
  a := 1; b := 2; global := global + 10; write(a, ' ', b, ' ')
end;
procedure Element(var whole: Triple; var part: integer);
begin
  whole[2] := 5; part := part + 1; write(whole[2], ' ')
end;
procedure Snapshot(whole: Triple; var part: integer);
begin
  part := 77; row[3] := 88; writeln(whole[2], ' ', whole[3])
end;
function Swapped(const p: Point): Point;
begin
  result.x := p.y; result.y := p.x
end;
function Rotated: Triple;
begin
  result[1] := row[2]; result[2] := row[3]; result[3] := row[1]
end;
function Cons(value: integer; next: Link): Link;
begin
  new(result); result^.value := value; Cons^.next := next
end;
procedure Remove(var list: Link; value: integer);
var old: Link;
begin
  if list = nil then exit;
  if list^.value <> value then Remove(list^.next, value)
  else begin old := list; list := list^.next; dispose(old) end
end;
begin
  global := 0; Both(global, global); writeln(global);
  row[1] := 1; row[3] := 3; Element(row, row[2]); Snapshot(row, row[2]);
  point1.x := 1; point1.y := 2; point1 := Swapped(point1); row := Rotated;
  writeln(point1.x, point1.y, ' ', row[1], ' ', row[2], ' ', row[3]);
  at := @global; global := 3; at^ := at^ + 1; raw := at; PByte(raw)^ := 9; writeln(global, at = raw, assigned(raw));
  head := nil; tail := @head;
  for i := 1 to 5 do begin tail^ := Cons(i, nil); tail := @tail^^.next end;
  Remove(head, 1); Remove(head, 4); head := Cons(0, head);
  p := head; while p <> nil do with p^ do begin p := next; write(value) end;
  at := @head^.next^.value; at^ := 7; writeln(' ', head^.next^.value, Cons(8, head)^.next^.value);
  raw := head; p := Link(raw); writeln(p = head, p^.value, nativeuint(p) = nativeuint(@p^.value), @p^ = raw);
  new(block); block^ := row; block^[1] := 0; new(text1); text1^ := 'heap'; text1^[1] := 'H';
  writeln(block^[1], block^[2], text1^, length(text1^)); dispose(block); dispose(text1);
  for i := 1 to 200000 do begin p := Cons(i, nil); global := p^.value; dispose(p) end;
  writeln(global)
end.
