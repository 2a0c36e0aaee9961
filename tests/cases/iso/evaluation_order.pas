{$mode iso}
{ Annex F: the orders of evaluation that docs/iso7185.md states. }
program order(output);
var a: array [1..2, 1..2] of integer; s: set of 1..9; i: integer;

function seen(n: integer): integer; begin write(n:1); seen := n end;
function sum(a, b: integer): integer; begin sum := a + b end;
procedure take(a: integer; var b: integer; c: integer); begin end;

begin
  a[seen(1), seen(2)] := 0; writeln;
  s := [seen(1)..seen(2), seen(3)]; writeln;
  i := seen(1) + seen(2) * seen(3); writeln;
  if (seen(1) = 0) and (seen(2) = 0) or (seen(3) = 3) or (seen(4) = 4) then writeln;
  i := sum(seen(1), seen(2)); writeln;
  take(seen(1), a[1, seen(2)], seen(3)); writeln;
  a[1, seen(2)] := seen(1); writeln
end.
