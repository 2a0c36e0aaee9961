{ The standard's routine parameters carry their frames with them. This is Knuth's "man or boy" test,
  whose values for k = 0..10 he and others published. }
{! differs: Free Pascal has such parameters only in its ISO and Mac modes }
program RoutineParameters;
var k: integer;
function A(k: integer; function x1: integer; function x2: integer; function x3: integer;
           function x4: integer; function x5: integer): integer;
  function B: integer;
  begin
    k := k - 1;
    result := A(k, B, x1, x2, x3, x4)
  end;
begin
  if k <= 0 then A := x4 + x5 else A := B
end;
function One: integer; begin One := 1 end;
function MinusOne: integer; begin MinusOne := -1 end;
function Zero: integer; begin Zero := 0 end;
begin
  for k := 0 to 10 do write(A(k, One, MinusOne, MinusOne, One, Zero):4);
  writeln
end.
