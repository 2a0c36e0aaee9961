{ The type of a predefined routine's result shows in what is done with it next. }
const Letters = 'abcdefghijklmnopqrstuvwxyz';
var counts: array[1..26] of byte; i, code: integer; q: qword; x: real; s: string; long: ansistring;
begin
  { random has one generator for 32 bits and another for 64. }
  i := 26; randseed := 5;
  write(random(length(Letters)), ' ', random(length(counts)), ' ', random(sizeof(counts)), ' ');
  writeln(random(trunc(26.5)), ' ', random(abs(i)), ' ', random(i + 1), ' ', random(high(counts)));
  { A sum of short strings is cut at 255. }
  s := stringofchar('x', 200); long := s;
  write(length(upcase(s) + s), ' ', length(lowercase(s) + s), ' ');
  writeln(length(lowercase('ab') + (s + s)), ' ', length(upcase(long) + s));
  val('-12', q, code); write(code, ' '); val('18E+', x, code); writeln(x:0:1, ' ', code)
end.
