{$mode iso}
{ 6.6.1 to 6.6.3.6: forward, results, and each kind of parameter. }
program routines(output);
type whole = integer; row = array [1..2] of integer;
var i, depth: integer; a: row;

function even(n: integer): boolean; forward;
function uneven(n: integer): boolean; begin if n = 0 then uneven := false else uneven := even(n - 1) end;
function even; begin if n = 0 then even := true else even := uneven(n - 1) end;

function countdown: integer;  { its bare name is a call }
begin
  depth := depth - 1;
  if depth = 0 then countdown := 0 else countdown := countdown + 2
end;

function setbelow: integer;
  procedure inner; begin setbelow := 6 end;
begin inner end;

procedure bound(var n: integer; copy: row; x: real);
begin i := 2; n := 9; writeln(copy[1]:1, x:4:1) end;

{ Congruity ignores the names of parameters, and which name a type goes by. }
function add(p, q: whole): whole; begin add := p + q end;
function apply(function f(a, b: integer): integer; n: integer): integer; begin apply := f(n, n) end;
procedure higher(function g(function h(x, y: integer): whole; z: whole): integer);
begin writeln(g(add, 21):1) end;

{ A routine that is passed keeps the activation in which it was named. }
procedure nest(level: integer; procedure earlier);
  procedure report; begin write(level:2); earlier end;
begin
  if level = 3 then report else nest(level + 1, report)
end;
procedure finish; begin writeln end;

{ Knuth's "man or boy" test. }
function man(k: integer; function x1: integer; function x2: integer; function x3: integer;
             function x4: integer; function x5: integer): integer;
  function boy: integer; begin k := k - 1; boy := man(k, boy, x1, x2, x3, x4) end;
begin
  if k <= 0 then man := x4 + x5 else man := boy
end;
function plus: integer; begin plus := 1 end;
function minus: integer; begin minus := -1 end;
function zero: integer; begin zero := 0 end;

begin
  depth := 4;
  writeln(even(10), uneven(10), countdown:2, setbelow:2);
  a[1] := 1; a[2] := 2; i := 1; bound(a[i], a, i); writeln(a[1]:1, a[2]:2);
  higher(apply);
  nest(1, finish);
  writeln(man(10, plus, minus, minus, plus, zero):1)
end.
