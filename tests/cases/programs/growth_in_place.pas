{ Each loop would take minutes if its string or array were copied in every round. }
{$H+}
program GrowthInPlace;
const Rounds = 1000000;
var s: string; a: array of int64; i: integer;

function Piece(n: integer): string;
begin
  Piece := 'abcdefg' + chr(n mod 26 + 97)
end;

procedure Put(var list: array of int64; n: integer);
begin
  list[n] := n
end;

begin
  for i := 1 to Rounds do s := s + Piece(i);
  writeln(length(s));
  for i := 0 to Rounds do begin setlength(a, i + 1); Put(a, i) end;
  writeln(a[Rounds]);
  while length(a) > 1 do delete(a, high(a), 1);
  for i := 1 to Rounds do insert(i, a, length(a));
  writeln(length(a))
end.
