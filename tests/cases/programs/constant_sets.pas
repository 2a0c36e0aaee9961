{ Operations on constant sets are constants, comparisons too. }
const
  Small = [1..3];
  Odds = [1, 3, 5];
  Both = Small * Odds;
  Equal = Both = [1, 3];
  Unequal = Small <> Odds;
  Within = Both <= Small;
  NotWithin = Odds <= Small;
  Around = Small + Odds >= [2, 5];
  NotAround = Small - Odds >= [2, 3];
  Empty = Small - Small = [];
begin
  writeln(Equal, ' ', Unequal, ' ', Within, ' ', NotWithin, ' ', Around, ' ', NotAround, ' ', Empty);
  writeln(Small = Odds, ' ', Both <> [3, 1], ' ', [] <= Small, ' ', [] >= Small)
end.
