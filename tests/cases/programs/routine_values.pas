{ Procedural types, forward headings, and routines nested deeply. }
program RoutineValues;
type
  Binary = function(a, b: integer): integer; Action = procedure; Source = function: integer;
  Rule = record name: string[8]; apply: Binary end;
var
  op: Binary; act: Action; next: Source; count: integer = 0; i: integer;
function Add(a, b: integer): integer; inline;
begin
  Add := a + b
end;
function Times(a, b: integer): integer;
begin
  exit(a * b)
end;
function Tick(): integer;
const calls: integer = 100;
var fresh: integer = 1;
begin
  inc(calls); inc(fresh); inc(count); Tick := calls + fresh
end;
procedure Hello;
begin
  write('hello ')
end;
const Rules: array[1..2] of Rule = ((name: 'add'; apply: @Add), (name: 'times'; apply: @Times));
function Fold(f: Binary; const values: array of integer): integer;
var k: integer;
begin
  result := values[0];
  for k := 1 to high(values) do result := f(result, values[k])
end;
function Choose(product: boolean): Binary;
begin
  if product then result := @Times else result := @Add
end;
function IsOdd(n: integer): boolean; forward;
function IsEven(n: integer): boolean;
begin
  IsEven := (n = 0) or IsOdd(n - 1)
end;
function IsOdd(n: integer): boolean;
begin
  IsOdd := (n <> 0) and IsEven(n - 1)
end;
function Outer(depth: integer; var total: integer): string;
var mine: integer;
  procedure Middle(step: integer);
    procedure Inner;
    begin
      total := total + mine * step;
      if depth > 0 then Outer := Outer(depth - 1, total) + chr(48 + mine) else Outer := 'x'
    end;
  begin
    if step < 2 then Middle(step + 1) else Inner
  end;
begin
  mine := depth + 1; Middle(0)
end;
function Countdown: integer;
begin
  dec(count);
  if count > 0 then Countdown := Countdown() + 1 else Countdown := 0
end;
begin
  op := nil; write(assigned(op), op = nil); op := @Add; writeln(assigned(op), op = @Add, op <> @Times, op(2, 3));
  act := @Hello; act; act(); next := @Tick; Tick; Tick(); writeln(next(), ' ', count);
  for i := 1 to 2 do with Rules[i] do writeln(name, ' ', Fold(apply, [2, 3, 4]), ' ', Rules[i].apply(i, 5));
  writeln(Choose(true)(6, 7), IsEven(10), IsOdd(10));
  i := 0; write(Outer(3, i)); writeln(' ', i, ' ', Countdown)
end.
