{ The Mandelbrot set, shaded by how soon each point escapes. }
program Mandelbrot;

const
  Shades = ' .:-=+*%#@';
  MostSteps = 45;

function StepsToEscape(re, im: real): integer;
var
  x, y, nextX: real;
begin
  x := 0;
  y := 0;
  result := 0;
  while (result < MostSteps) and (x * x + y * y <= 4) do
  begin
    nextX := x * x - y * y + re;
    y := 2 * x * y + im;
    x := nextX;
    inc(result)
  end
end;

var
  row, column: integer;

begin
  for row := -10 to 10 do
  begin
    for column := -48 to 16 do
      write(Shades[1 + StepsToEscape(column / 24, row / 10) div 5]);
    writeln('|')
  end
end.
