{ Mistakes of a first course. Each gets one error, with help that is true of it. }
type
  Pupil = record age: integer end;
  Colour = (red, green);
  Dashed = array[1-10] of char; {! error bad-type: two dots }
  Listed = array[1, 10] of char; {! error bad-type: as in 1..10 }
  Link = Pupil^; {! error bad-type: '^Pupil' }
  Answers = [yes, no]; {! error bad-type: round brackets }
const
  Days: array[1..2] of integer = [31, 28]; {! error bad-initial-value: round brackets }
var
  n: integer; x: real; c: char; s: string; done: boolean;
  best: Pupil; hue: Colour; letters: set of char;
function Twice(k: integer): integer;
begin
  Twice(k) := 2 * k {! error not-a-variable: with no brackets }
end;
function Half(k: integer): integer; {! warning unset-result: another name }
var Half: integer;
begin
  Half := k div 2
end;
procedure Hiding;
var
  length: integer;
  text: string;
  log: text; {! error wrong-kind-of-name: hides the type }
begin
  length := length(text) {! error wrong-kind-of-name: not a routine }
end;
begin
  count: integer; {! error misplaced-declaration: under 'var' }
  count := 0;
  age := 12; {! error unknown-name: 'best.age' }
  s := hello; {! error unknown-name: between quotes }
  if s = quit then halt; {! error unknown-name: between quotes }
  if n = '1' then halt; {! error bad-operands: without quotes }
  if c = 1 then halt; {! error bad-operands: '1' }
  if n = [1..3] then halt; {! error bad-operands: 'in' }
  x := [n + 1] * 2; {! error bad-operands: round ones }
  letters := letters + c; {! error bad-operands: [c] }
  letters := ['a'-'z']; {! error bad-operands: '..' }
  done := 0; {! error type-mismatch: true and false }
  hue := 'red'; {! error type-mismatch: without quotes }
  n := 'a'; {! error type-mismatch: 'ord' }
  n := s.length; {! error bad-selector: 'length(s)' }
  n := Twice(n: integer); {! error bad-argument: without their types }
  writeln(x:8.2); {! error real-for-integer: 'x:8:2' }
  reset('marks.txt'); {! error bad-argument: 'assign(f, name)' }
  length(s) := 3; {! error not-a-variable: 'length(s)' is a value }
  chr(n) := 'a'; {! error not-a-variable: 'chr(n)' is a value }
  done := length(s); {! error type-mismatch: 'length(s) <> 0' }
  x : n; {! error bad-label: ':=' }
  x := sqrt[x]; {! error bad-selector: round brackets }
  readln('n'); {! error not-a-variable: no quotes }
  if (n > 0) (n < 9) then halt; {! error wrong-kind-of-name: 'and' or 'or' }
  case c of
    1: halt; {! error type-mismatch: between quotes }
    2: halt
  end;
  case s of
    1: halt; {! error type-mismatch }
    2: halt
  end;
  case n of
    n < 5: halt; {! error bad-case-label: use 'if' }
    n >= 5: halt
  end;
  case n of
    1: halt;
    default: halt {! error unknown-name: 'else' }
  end
end.
