{ A grid simulation: trees grow, lightning strikes, fire spreads, and its heat diffuses. }
program Forest;

const
  MaxSize = 400;

type
  Ground = (Empty, Tree, Fire);
  Cell = record
    state: Ground;
    heat: integer
  end;
  Grid = array[0..MaxSize + 1, 0..MaxSize + 1] of Cell;

var
  even, uneven: Grid;
  size, steps, s, seed, burnt: integer;

function Chance(oneIn: integer): boolean;
begin
  seed := (seed * 1741 + 12347) mod 1048576;
  Chance := seed < 1048576 div oneIn
end;

procedure Advance(var old, young: Grid);
var
  row, col, dr, dc, fires, heat: integer;
begin
  for row := 1 to size do
    for col := 1 to size do
    begin
      fires := 0;
      heat := 0;
      for dr := -1 to 1 do
        for dc := -1 to 1 do
        begin
          heat := heat + old[row + dr, col + dc].heat;
          if old[row + dr, col + dc].state = Fire then
            fires := fires + 1
        end;
      young[row, col].heat := heat div 10 + 50 * fires;
      young[row, col].state := old[row, col].state;
      case old[row, col].state of
        Empty:
          if (heat < 40) and Chance(50) then
            young[row, col].state := Tree;
        Tree:
          if (fires > 0) or Chance(100000) then
            young[row, col].state := Fire;
        Fire:
          begin
            young[row, col].state := Empty;
            burnt := burnt + 1
          end
      end
    end
end;

begin
  readln(size, steps);
  seed := 1;
  burnt := 0;
  for s := 1 to steps div 2 do
  begin
    Advance(even, uneven);
    Advance(uneven, even)
  end;
  writeln('burnt ', burnt, ' seed ', seed)
end.
