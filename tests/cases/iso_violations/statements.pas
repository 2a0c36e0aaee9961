{$mode iso}
{ 6.8.3: conditions, case, for and with. }
program statements(input, output);
type small = 1..3; pair = record a, b: integer end;
var i, outer: integer; x: real; c: char; r: pair; a: array [1..2] of integer; f: file of integer;
procedure change(var n: integer); begin end;
procedure notlocal; begin
  for outer := 1 to 2 do {! error for-variable }
end;
procedure parameter(n: integer; var m: integer); begin
  for n := 1 to 2 do; {! error for-variable }
  for m := 1 to 2 do {! error for-variable }
end;
function counted: integer; begin counted := 1;
  for counted := 1 to 2 do {! error for-variable }
end;
procedure assignedbelow; var k: integer;
  procedure never; begin k := 1 end;
  begin for k := 1 to 2 do end; {! error for-variable }
procedure passedbelow; var k: integer;
  procedure middle; procedure never; begin change(k) end; begin end;
  begin for k := 1 to 2 do end; {! error for-variable }
procedure readbelow; var k: integer;
  procedure never; begin readln(k) end;
  begin for k := 1 to 2 do end; {! error for-variable }
begin
  if i then i := 0; {! error type-mismatch }
  while 1 do; {! error type-mismatch }
  repeat until c; {! error type-mismatch }
  case x of 1: end; {! error type-mismatch }
  case 'ab' of 'ab': end; {! error type-mismatch }
  case i of 'a': end; {! error type-mismatch }
  case i of 1, 1: end; {! error bad-case-label }
  case i of 1: ; 2: ; +01: end; {! error bad-case-label }
  case i of outer: end; {! error not-constant }
  case i of 1.0: end; {! error real-for-integer }
  for x := 1 to 2 do; {! error for-variable }
  for i := 'a' to 2 do; {! error type-mismatch }
  for i := 1 to 2.0 do; {! error real-for-integer }
  with r do for a := 1 to 2 do; {! error for-variable }
  for i := 1 to 2 do i := 1; {! error for-variable }
  for i := 1 to 2 do if false then change(i); {! error for-variable }
  for i := 1 to 2 do read(i); {! error for-variable }
  for i := 1 to 2 do read(f, i); {! error for-variable }
  for i := 1 to 2 do for i := 1 to 2 do; {! error for-variable }
  with i do; {! error type-mismatch }
  with pair do; {! error wrong-kind-of-name }
  with (r) do; {! error extension }
  with r, i do; {! error type-mismatch }
end.
