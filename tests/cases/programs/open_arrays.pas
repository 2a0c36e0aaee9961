{ An open array takes any array of its element type, and counts from 0. }
program OpenArrays;
type Point = record x, y: integer end; Pair = array[1..2] of integer;
var
  fixed: array[5..8] of integer = (1, 2, 3, 4);
  letters: array['a'..'c'] of char = 'xyz';
  table: array[1..2, 1..3] of integer = ((1, 2, 3), (4, 5, 6));
  points: array[boolean] of Point = ((x: 1; y: 2), (x: 3; y: 4));
  pairs: array[1..2] of Pair = ((1, 2), (3, 4));
  words: array of ansistring; numbers: array of integer; one: integer;
function Sum(const a: array of integer): integer;
var i: integer;
begin
  Sum := 0;
  for i := low(a) to high(a) do Sum := Sum + a[i]
end;
function Spoiled(a: array of integer): integer;
  procedure Clear;
  begin
    a[high(a)] := 0
  end;
begin
  Clear; Spoiled := Sum(a) * 100 + sizeof(a)
end;
procedure Double(var a: array of integer);
var i: integer;
begin
  for i := 0 to high(a) do a[i] := 2 * a[i]
end;
procedure Number(out a: array of integer);
var i: integer;
begin
  for i := 0 to length(a) - 1 do a[i] := i
end;
function Mean(const a: array of real): real;
var x: real;
begin
  result := 0;
  for x in a do result += x / length(a)
end;
function Joined(parts: array of ansistring): ansistring;
var part: ansistring;
begin
  result := ''; parts[0] := '<' + parts[0];
  for part in parts do result := result + part + ','
end;
procedure Spell(const a: array of char);
begin
  writeln(length(a), a[0], a[high(a)])
end;
procedure Last(const p: array of Point; const q: array of Pair; const s: array of string);
begin
  writeln(p[high(p)].y, q[1][1], s[high(s)])
end;
begin
  one := 7;
  writeln(Sum(fixed), ' ', Sum([]), ' ', Sum([one, 2 * one]), ' ', Sum(table[2]), ' ', Sum(numbers));
  writeln(Sum(one));
  writeln(Spoiled(fixed), ' ', fixed[8], ' ', Spoiled([5, 6]));
  Double(fixed); Double(table[1]); setlength(numbers, 4); Number(numbers); Double(numbers);
  writeln(Sum(fixed), ' ', table[1, 3], ' ', Sum(numbers), ' ', Spoiled(numbers), ' ', numbers[3]);
  writeln(Mean([1, 2.5, one]):0:3);
  words := ['a', 'bc']; writeln(Joined(words), words[0], Joined(['x', words[1] + '!']));
  Spell(letters); Spell('hello'); Spell('q'); Spell(['m', 'n']);
  Last(points, pairs, ['a', 'bcd'])
end.
