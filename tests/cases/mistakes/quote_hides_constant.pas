program Quiz;
const Yes = 'y; Points = 10;
var answer: char;
begin
  readln(answer);
  if answer = Yes then writeln(Points)
end.
