{ Solves a sudoku by backtracking, always trying first the cell that has the fewest candidates.
  The input is nine lines of nine characters, with a dot for an empty cell. }
program Sudoku;

type
  Index = 0..8;
  Digits = set of 1..9;

var
  grid: array[Index, Index] of 0..9;  { 0 is an empty cell }
  guesses: integer = 0;

function Candidates(row, column: Index): Digits;
var
  i: Index;
  seen: set of 0..9;
begin
  seen := [];
  for i in Index do
    seen += [grid[row, i], grid[i, column],
             grid[row div 3 * 3 + i div 3, column div 3 * 3 + i mod 3]];
  Candidates := [1..9] - seen
end;

function SizeOfSet(members: Digits): integer;
var
  digit: 1..9;
begin
  result := 0;
  for digit in members do
    inc(result)
end;

function Solve: boolean;
var
  row, column, bestRow, bestColumn: Index;
  fewest, choices: integer;
  digit: 1..9;
begin
  fewest := maxint;
  for row in Index do
    for column in Index do
      if grid[row, column] = 0 then
      begin
        choices := SizeOfSet(Candidates(row, column));
        if choices < fewest then
        begin
          fewest := choices;
          bestRow := row;
          bestColumn := column
        end
      end;
  if fewest = maxint then
    exit(true);
  for digit in Candidates(bestRow, bestColumn) do
  begin
    if fewest > 1 then
      inc(guesses);
    grid[bestRow, bestColumn] := digit;
    if Solve() then
      exit(true)
  end;
  grid[bestRow, bestColumn] := 0;
  Solve := false
end;

var
  row, column: Index;
  c: char;

begin
  for row in Index do
  begin
    for column in Index do
    begin
      read(c);
      if c in ['1'..'9'] then grid[row, column] := ord(c) - ord('0') else grid[row, column] := 0
    end;
    readln
  end;
  if not Solve then
  begin
    writeln('There is no solution.');
    halt(1)
  end;
  for row in Index do
  begin
    for column in Index do
      write(grid[row, column]:2 + ord(column in [3, 6]));
    writeln;
    if row in [2, 5] then
      writeln
  end;
  writeln('Solved with ', guesses, ' guesses.')
end.
