program Tally;
var votes: integer;
begin
  votes := 0;
  inc;(votes);
  writeln(votes)
end.
