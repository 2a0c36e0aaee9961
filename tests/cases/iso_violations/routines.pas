{$mode iso}
{ 6.6.1 to 6.6.3.6: declarations, parameters and congruity. }
program routines(output);
type small = 1..9; pair = record a, b: integer end; bits = set of 1..3; name = packed array [1..2] of char;
  holder = record f: text end; whole = integer;
var i: integer; s: small; x: real; f: text; c: char;
  tight: packed record n: integer; inner: pair end; row: packed array [1..2] of integer;
  v: record case tag: boolean of true, false: () end; n: name;
procedure lost; forward; {! error missing-body }
procedure twice; forward;
procedure twice; forward; {! error duplicate-name }
procedure twice; begin end;
procedure again(a: integer); forward;
procedure again(a: integer); begin end; {! error extension }
function retyped: integer; forward;
function retyped: integer; begin retyped := 1 end; {! error extension }
procedure changed; forward;
function changed: integer; begin end; {! error extension } {! error heading-mismatch }
function untyped; begin end; {! error bad-type }
function givespair: pair; var p: pair; begin givespair := p end; {! error extension }
function givesset: bits; begin givesset := [] end; {! error extension }
function givesname: name; begin givesname := 'ab' end; {! error extension }
function unassigned: integer; begin end; {! error no-result }
function one: integer; begin one := 1 end;
function other: integer; begin other := 1; one := 2 end; {! error not-a-variable }
function formal(function g: integer): integer; begin formal := 1; g := 2 end; {! error not-a-variable }
procedure filebyvalue(g: text); begin end; {! error bad-type }
procedure holderbyvalue(g: holder); begin end; {! error bad-type }
procedure change(var n: integer); begin end;
procedure changereal(var n: real); begin end;
procedure flip(var b: boolean); begin end;
procedure letter(var b: char); begin end;
function ownresult: integer; begin ownresult := 1; change(ownresult) end; {! error not-a-variable }
procedure both(a, b: integer); begin end;
procedure each(a: integer; b: integer); begin end;
procedure byvar(var a, b: integer); begin end;
procedure narrow(a, b: small); begin end;
procedure takesboth(procedure p(a, b: integer)); begin p(1) end; {! error argument-count }
procedure takesreal(function g(x: real): real); begin end;
procedure takesone(function g: small); begin end;
procedure takesplain(procedure p); begin end;
procedure takestaker(procedure p(procedure q(a: integer; b: integer))); begin end;
begin
  change(1); {! error not-a-variable }
  change(i + 0); {! error not-a-variable }
  change((i)); {! error not-a-variable }
  change(+i); {! error not-a-variable }
  change(s); {! error bad-argument }
  changereal(i); {! error bad-argument }
  change(tight.n); {! error bad-argument }
  change(tight.inner.a); {! error bad-argument }
  change(row[1]); {! error bad-argument }
  letter(n[1]); {! error bad-argument }
  with tight do change(n); {! error bad-argument }
  flip(v.tag); {! error bad-argument }
  with v do flip(tag); {! error bad-argument }
  change; {! error argument-count }
  change(i, i); {! error argument-count }
  change(i:2); {! error bad-argument }
  both(1, 2.0); {! error real-for-integer }
  takesboth(each); {! error type-mismatch }
  takesboth(byvar); {! error type-mismatch }
  takesboth(narrow); {! error type-mismatch }
  takesboth(change); {! error type-mismatch }
  takesreal(sin); {! error bad-argument }
  takesplain(writeln); {! error bad-argument }
  takesone(one); {! error type-mismatch }
  takesplain(one); {! error type-mismatch }
  takesboth((both)); {! error bad-argument }
  takesboth(both(1, 2)); {! error bad-argument }
  takestaker(takesboth); {! error type-mismatch }
  one := 1; {! error not-a-variable }
end.
