{ Eight queens by backtracking. Three sets hold the columns and diagonals under attack. }
program Queens;

const
  Size = 8;

type
  Lines = set of 0..2 * Size;

var
  columnOf: array[1..Size] of 1..Size;
  solutions: integer = 0;

procedure ShowBoard;
var
  row, column: integer;
begin
  for row := 1 to Size do
  begin
    for column := 1 to Size do
      if columnOf[row] = column then write(' Q') else write(' .');
    writeln
  end
end;

procedure Place(row: integer; columns, rising, falling: Lines);
var
  column: integer;
begin
  if row > Size then
  begin
    inc(solutions);
    if solutions = 1 then
      ShowBoard
  end
  else
    for column in [1..Size] - columns do
      if not (row + column in rising) and not (row - column + Size in falling) then
      begin
        columnOf[row] := column;
        Place(row + 1, columns + [column], rising + [row + column], falling + [row - column + Size])
      end
end;

begin
  Place(1, [], [], []);
  writeln('This is the first of ', solutions, ' solutions.')
end.
