{ The towers of Hanoi: recursion, and an enumeration that prints its own names. }
program Hanoi;

type
  Peg = (left, middle, right);

procedure MoveTower(discs: integer; source, target, spare: Peg);
begin
  if discs > 0 then
  begin
    MoveTower(discs - 1, source, spare, target);
    writeln('disc ', discs, ': ', source, ' to ', target);
    MoveTower(discs - 1, spare, target, source)
  end
end;

begin
  MoveTower(3, left, right, middle)
end.
