uses math;
type float = record digits: integer end;
var sum, exitcode: integer; mean: float;
const stddev = 3;
function MaxValue(a, b: integer): integer; begin MaxValue := max(a, b) end;
procedure FillWord(s: string); begin writeln(s) end;
begin
  sum := MaxValue(1, stddev); exitcode := 5; mean.digits := 2;
  FillWord('own');
  writeln(sum, exitcode, mean.digits)
end.
