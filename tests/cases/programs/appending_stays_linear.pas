{ Each loop would copy a million strings if something went on sharing the one that grows. }
{! differs: Free Pascal does copy them, and takes minutes }
{$H+}
const Rounds = 1000000;
var s: string; all: array[0..1] of string; i, n: integer; c: char; t: array of integer;
function Zero: integer; begin Zero := 0 end;
function Stop: string; begin Stop := 'quit' end;
function Same: string; begin Same := s end;
function First(const list: array of string): integer; begin First := length(list) end;
procedure Show; begin write(length(s), ' '); s := '' end;
begin
  n := 0;
  for i := 1 to Rounds do if s <> Stop then s := s + 'a';
  Show;
  while length(Same) < Rounds do s := s + 'a';
  Show;
  for i := 1 to Rounds do begin s := s + 'a'; for c in s do break end;
  Show;
  for i := 1 to Rounds do case s of 'quit': halt else s := s + 'a' end;
  Show;
  s := 'a';
  for i := 1 to Rounds do s := s + copy(s, Zero + 1, 1) + s[Zero + 1];
  Show;
  for i := 1 to Rounds do s := s + chr(ord('a') + pos(s, Stop) + First([s]));
  Show;
  for i := 1 to Rounds do all[Zero] := all[Zero] + 'a';
  for i := 1 to Rounds do begin setlength(t, i); for n in t do break end;
  writeln(length(all[0]), ' ', length(t))
end.
