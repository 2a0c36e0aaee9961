{ Each message names what the program has written, and its help suits the mistake. }
type
  Pointers = set of ^integer; {! error bad-type: '^integer' }
  Tree = record
    twigs: set of array of Tree {! error bad-type: 'array of Tree' } {! unlike: Free Pascal blames the next line }
  end;
  Colour = (red, green);
  Curve = function(x: real): real;
  Point = record x: integer end;
var
  n: integer; c: char; s: string; hue: Colour; f: Curve; three: array[1..3] of integer;
  twice: integer;
  twice: real; {! error duplicate-name }
  twice: char; {! error duplicate-name }
procedure Show(const lines: array of string);
begin
  result := 1 {! error unknown-name: only a function }
end;
procedure Grow(var numbers: array of integer);
begin
  setlength(numbers, 9); {! error bad-argument: an open array cannot be changed }
  three := numbers {! error type-mismatch: an open array of 'integer' } {! unlike: Free Pascal copies an open array to a fixed one }
end;
begin
  lo := 1; {! error unknown-name: 'lo' is not declared }
  byte(n) := 1; {! error not-a-variable: 'byte(n)' is a value }
  delete('abc', 1, 1); {! error not-a-variable: but 'abc' is a constant }
  move(1, n, 1); {! error not-a-variable: 'move' needs a variable }
  str(1, n); {! error bad-argument: a string variable }
  val('1', n, s); {! error bad-argument: an integer variable }
  n := length(string); {! error bad-argument: the type 'string' } {! unlike: Free Pascal reports it only when nothing else is wrong }
  if c = 'y' or 'Y' then halt; {! error bad-operands: a whole comparison }
  hue := hue + 1; {! error bad-operands: 'succ' }
  three := [1, 2, 3]; {! error type-mismatch: square brackets make a set }
  f := @cos; {! error bad-argument: a predefined routine cannot }
  writeln(f); {! error bad-argument: put '()' after it }
  Point.x := 1; {! error wrong-kind-of-name: declare a variable of this type }
  Show('abc') {! error type-mismatch: but this is a string }
end.
