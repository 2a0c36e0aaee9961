{$mode iso}
{ 6.10: the names in the heading are distinct variables; input and output exist only if named. }
program heading(f,
  f, {! error program-parameter }
  absent, {! error program-parameter }
  limit); {! error program-parameter }
const limit = 1;
var f: text; c: char; b: boolean;
begin
  writeln; {! error program-parameter }
  read(c); {! error program-parameter }
end.
