{$mode iso}
{ 6.8.2.2: the row is evaluated before the function in the target changes it. }
program rows(output);
var grid: array [1..2, 1..40] of integer; i, j: integer;

function first: integer;
begin
  grid[2, 40] := 0; first := 1
end;

procedure lift(var a: array [top..bottom: integer; left..right: integer] of integer);
begin
  a[first] := a[bottom]
end;

begin
  for i := 1 to 2 do
    for j := 1 to 40 do grid[i, j] := 100 * i + j;
  lift(grid);
  writeln(grid[1, 1]:4, grid[1, 40]:4, grid[2, 40]:4)
end.
