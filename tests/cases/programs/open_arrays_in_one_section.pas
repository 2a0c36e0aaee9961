{ Open arrays that are declared together each have their own length. }
type Pairwise = function(const a, b: array of integer): integer;
var two: array[1..2] of integer = (1, 2); five: array[1..5] of integer = (3, 4, 5, 6, 7); f: Pairwise;

function Lengths(const a, b: array of integer): integer; forward;

procedure Show(a, b, c: array of integer);
var n: integer;
  procedure Inner; begin write(high(a), high(b), high(c), ' ', sizeof(b), ' ') end;
begin
  Inner;
  for n in a do write(n);
  for n in b do write(n);
  for n in c do write(n);
  writeln
end;

procedure Ends(var a, b: array of integer);
begin
  a[high(a)] := 8;
  b[high(b)] := 9
end;

function Lengths(const a: array of integer; const b: array of integer): integer;
begin
  Lengths := 10 * length(a) + length(b)
end;

function Apart(const a: array of integer; const b: array of integer): integer;
begin
  Apart := length(a) - length(b)
end;

begin
  Show(five, two, [0]);
  Ends(two, five);
  Show(two, [], five);
  f := @Apart;
  writeln(Lengths(two, five), ' ', f(five, two))
end.
