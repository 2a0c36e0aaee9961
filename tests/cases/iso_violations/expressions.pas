{$mode iso}
{ 6.5 and 6.7: variables and operators. }
program expressions(output);
const word = 'abc';
type pair = record a, b: integer end; link = ^pair; colour = (red, green);
var i: integer; x: real; c: char; b: boolean; p, q: link; r, t: pair; s: set of 1..5;
  a: array [1..3] of integer; f: text; hue: colour; n: packed array [1..3] of char;
function made: link; begin made := nil end;
procedure act; begin end;
begin
  i := a['a']; {! error type-mismatch }
  i := a[1.0]; {! error real-for-integer }
  i := a[1, 1]; {! error bad-selector }
  i := i^; {! error bad-selector }
  i := r.c; {! error unknown-field }
  i := x div 2; {! error bad-operands }
  i := i mod 2.0; {! error bad-operands }
  i := i and 1; {! error extension }
  i := i or 1; {! error extension }
  i := not i; {! error extension }
  b := -b; {! error bad-operands }
  c := +c; {! error bad-operands }
  s := -s; {! error bad-operands }
  s := +s; {! error bad-operands }
  s := s / s; {! error bad-operands }
  n := 'a' + 'bc'; {! error extension }
  b := c + c = 'ab'; {! error extension }
  b := s < s; {! error bad-operands }
  b := s > s; {! error bad-operands }
  b := p < q; {! error bad-operands }
  b := p <= nil; {! error bad-operands }
  b := r = t; {! error bad-operands }
  b := a = a; {! error bad-operands }
  b := f = f; {! error bad-operands }
  b := hue = 0; {! error bad-operands }
  b := c in s; {! error bad-operands }
  b := x in s; {! error bad-operands }
  b := s in s; {! error bad-operands }
  b := x in []; {! error bad-operands }
  s := [1, 'a']; {! error type-mismatch }
  s := [1.0]; {! error type-mismatch }
  s := [1..'a']; {! error type-mismatch }
  c := word[1]; {! error extension }
  i := made^.a; {! error extension }
  with made^ do; {! error extension }
  i := act; {! error no-value }
  i := integer; {! error wrong-kind-of-name }
  made; {! error extension }
  i := integer(c); {! error extension }
  hue := colour(1); {! error extension }
  p := p + 1; {! error bad-operands }
  word := 'def'; {! error not-a-variable }
  maxint := 1; {! error not-a-variable }
end.
