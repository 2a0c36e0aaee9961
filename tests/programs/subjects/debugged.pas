{ Something of every kind for gdb to show. }
program Debugged;
type
  Colour = (red, green, blue);
  Point = record x, y: integer end;
  Link = ^Node;
  Node = record value: integer; next: Link end;
var
  total: integer; ratio: real; letter: char; done: boolean; shade: Colour;
  origin: Point; squares: array[3..5] of integer; grid: array[1..2, 1..2] of byte;
  title: string[10]; note: ansistring; shades: set of Colour; head, old: Link;
  sizes: array of integer;

procedure Outer(depth: integer; var sum: integer);
var step: integer;
  procedure Inner(p: Point);
  begin
    sum := sum + p.x * step { stop here }
  end;
begin
  step := 10 * depth;
  if depth < 2 then Outer(depth + 1, sum) else Inner(origin)
end;

begin
  total := 7; ratio := 2.5; letter := 'q'; done := true; shade := blue;
  origin.x := 3; origin.y := -4;
  squares[3] := 9; squares[4] := 16; squares[5] := 25; grid[2, 1] := 6;
  title := 'Pascal'; note := 'long text'; shades := [red, blue];
  setlength(sizes, 2); sizes[1] := 8;
  new(head); head^.value := 1; new(head^.next); head^.next^.value := 2;
  Outer(1, total);
  writeln(total);
  old := head; dispose(head); new(head);
  writeln(old^.value) { fault here }
end.
