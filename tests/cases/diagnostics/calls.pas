const Ten = 10;
var i: integer; x: real; b: boolean; row: array[1..2] of integer;
procedure Swap(var a, b: integer); begin a := b end;
function Half(x: real): real; begin Half := x / 2 end;
procedure Keep(const n: integer);
begin
  n := 1; {! error not-a-variable: 'const' parameter }
  exit(1) {! error bad-argument: only a function } {! unlike: Free Pascal blames the next line }
end;
procedure Promised; forward; {! error missing-body } {! unlike: Free Pascal reports it only when nothing else is wrong }
procedure Changed(n: integer); forward;
procedure Changed(var n: integer); begin end; {! error heading-mismatch }
begin
  Swap(i); {! error argument-count: takes 2 arguments, but this call gives 1 }
  Swap(i, 3); {! error not-a-variable }
  Swap(i, x); {! error bad-argument: type 'integer' }
  x := Half; {! error argument-count }
  x := Half('a'); {! error type-mismatch }
  x := Swap(i, i); {! error no-value }
  Half := 1; {! error not-a-variable: only inside it }
  Ten := 11; {! error not-a-variable: a constant }
  readln('Age? ', i); {! error not-a-variable: 'write' first }
  readln(b); {! error bad-argument }
  writeln(row); {! error bad-argument: one by one }
  writeln(i:5:2); {! error bad-argument: 'i:5' }
  i := length(i) {! error bad-argument }
end.
