{ The library has these names, but here they are more likely the program's own. }
var d: date; {! error unknown-name: 'date' is not declared }
begin
  hi := 1; {! error unknown-name: 'hi' is not declared }
  writeln(lo); {! error unknown-name: 'lo' is not declared }
  writeln(time); {! error unknown-name: 'time' is not declared }
  now := 1; {! error unknown-name: 'now' is not declared }
  swap(d, d) {! error argument-count: one of your own must be declared }
end.
