label 1, 2;
var i: integer; x: real; r: record n: integer end;
begin
  for x := 1 to 2 do writeln; {! error for-variable: 'while' }
  for i := 1 to 3 do
    readln(i); {! error for-variable: cannot be changed }
  for i in 5 do writeln; {! error type-mismatch }
  case x of 1: end; {! error type-mismatch: 'if' }
  case i of
    1..3: ;
    3: ; {! error bad-case-label: 3 is already }
    9..8: ; {! error bad-case-label: empty }
    'a': ; {! error type-mismatch }
    i: {! error not-constant }
  end;
  with i do writeln; {! error type-mismatch: needs a record }
  break; {! error bad-goto: inside a loop }
  goto 1; {! error bad-goto: into the middle }
  with r do 1: n := 0;
  goto 2; {! error bad-label: no statement has }
  goto 3 {! error bad-label: not declared }
end.
