program Collatz;
var
  n, steps: integer;

{ Halve n, or triple it and add 1. }
function Next(n: integer): integer;
begin
  if odd(n) then
    Next := 1 + 3 * n
  else
    Next := n div 2
end;

begin
  read(n);
  steps := 0;
  while n > 1 do
  begin
    n := Next(n);
    steps := steps + 1
  end;
  writeln(steps, ' steps')
end.
