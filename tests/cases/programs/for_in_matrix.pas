{ 'for ... in' goes down through an array of arrays until it comes to what its variable holds. }
type Row = array[1..2] of integer;
const
  Cube: array[boolean, 'a'..'b'] of Row = (((1, 2), (3, 4)), ((5, 6), (7, 8)));
  Words: array[1..2, 1..3] of char = ('one', 'two');
type Grid = array[1..2, 1..2] of ansistring;
var i: integer; r: Row; c: char; s: string; long: ansistring;
function Made: Grid;
var x, y: integer;
begin
  for x := 1 to 2 do for y := 1 to 2 do result[x, y] := stringofchar('*', x * y)
end;
begin
  for i in Cube do write(i);
  writeln;
  for i in Cube[true] do write(i);
  writeln;
  for r in Cube do write(r[2]);
  writeln;
  for i in Cube do
  begin
    if i = 2 then continue;
    if i = 4 then break;
    write(i)
  end;
  writeln;
  for c in Words do write(c, '.');
  for s in Words do write(s, '.');
  writeln;
  for long in Made do write(long, ' ');
  writeln
end.
