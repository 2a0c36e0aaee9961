{ Simpson's rule, given the function to integrate as an argument. }
program Integrate;

type
  Curve = function(x: real): real;

function Simpson(f: Curve; a, b: real; strips: integer): real;
var
  i: integer;
  width, sum: real;
begin
  width := (b - a) / strips;
  sum := f(a) + f(b);
  for i := 1 to strips - 1 do
    if odd(i) then
      sum := sum + 4 * f(a + i * width)
    else
      sum := sum + 2 * f(a + i * width);
  Simpson := sum * width / 3
end;

function Witch(x: real): real;
begin
  Witch := 4 / (1 + sqr(x))
end;

function Reciprocal(x: real): real;
begin
  Reciprocal := 1 / x
end;

var
  strips: integer;

begin
  writeln('strips', 'pi':14, 'ln 2':14);
  for strips in [2, 4, 8, 16, 32] do
    writeln(strips:6, Simpson(@Witch, 0, 1, strips):14:10, Simpson(@Reciprocal, 1, 2, strips):14:10)
end.
