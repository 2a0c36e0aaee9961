{ Dynamic arrays share their elements until setlength or copy parts them. }
program DynamicArrays;
type
  Row = array of integer; Grid = array of Row;
  Bag = record items: Row; names: array of ansistring end;
var
  a, b: Row; g, h: Grid; x, y: Bag; cube: array of array of array of byte; i, j: integer;
  preset: Row = (3, 1, 4);
procedure Show(const title: string; const values: array of integer);
var value: integer;
begin
  write(title, ' ', length(values), ' ', high(values), ':');
  for value in values do write(' ', value);
  writeln
end;
procedure Touch(r: Row);
begin
  r[0] := 99; setlength(r, 1); r[0] := -1
end;
procedure Push(var r: Row; value: integer);
begin
  setlength(r, length(r) + 1); r[high(r)] := value
end;
function Squares(n: integer): Row;
var k: integer;
begin
  result := nil; setlength(result, n);
  for k := 0 to n - 1 do result[k] := k * k
end;
function Reversed(const r: Row): Row;
var k: integer;
begin
  result := nil;
  for k := high(r) downto 0 do Push(result, r[k])
end;
begin
  Show('empty', a); writeln(a = nil, assigned(a), low(a));
  setlength(a, 3); b := a; b[1] := 5; Show('shared', a); writeln(a = b);
  setlength(b, 3); b[1] := 6; Show('parted', a); writeln(a = b);
  Touch(a); Show('touched', a);
  b := copy(a); b[0] := 1; Show('a', a); Show('b', b);
  a := Squares(6); Show('slice', copy(a, 2, 3)); Show('tail', copy(a, 4, 99)); Show('none', copy(a, 6, 1));
  setlength(a, 2); setlength(a, 4); Show('regrown', a);
  for i := 1 to 3 do Push(a, a[1] + i);
  a := Reversed(a); Show('reversed', a); writeln(Squares(5)[4], length(Squares(0)));
  a := [7, 8, i]; b := a; delete(a, 1, 1); insert(5, a, 0); insert(b, a, 99); Show('edited', a); Show('b', b);
  setlength(g, 2, 3); g[1][2] := 7; g[0, 1] := 4; h := copy(g); h[1, 0] := 1; h[0] := nil;
  Show('g0', g[0]); Show('g1', g[1]); Show('h0', h[0]);
  setlength(g, 4); for i := 0 to 3 do setlength(g[i], i + 1);
  for a in g do Show('ragged', a);
  g[0] := g[3]; g[3][3] := 8; Show('aliased', g[0]); setlength(g, 0); Show('kept', h[1]);
  setlength(cube, 2, 3, 4); cube[1, 2, 3] := 9; writeln(length(cube[1]), length(cube[1, 2]), cube[1][2][3], cube[0, 2, 3]);
  x.items := Squares(3); setlength(x.names, 2); x.names[0] := 'first'; y := x;
  y.items[0] := 42; setlength(y.names, 3); y.names[0][1] := 'F';
  writeln(x.items[0], x.names[0], y.names[0], length(x.names), length(y.names[2]));
  Show('preset', preset); j := 0;
  a := nil; for i := 1 to 50000 do Push(a, i); for i in a do j := j + i mod 7; writeln(j);
  fillchar(a[0], 8, 0); move(a[5], a[2], 2 * sizeof(integer)); Show('raw', copy(a, 0, 6))
end.
