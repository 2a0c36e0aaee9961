type Row = array[1..3] of integer;
var i: integer; x: real; c: char; s: string; b: boolean; p: ^Row; r, t: Row; small: byte;
begin
  i := 7 / 2; {! error real-for-integer: 'div' }
  i := sqrt(x); {! error real-for-integer: 'round' or 'trunc' }
  i := '5'; {! error type-mismatch: without quotes }
  c := 'ab'; {! error type-mismatch: exactly one character }
  c := 'ç'; {! error wide-character: use a string }
  b := c in ['a', 'é']; {! error wide-character }
  while i do; {! error type-mismatch: 'i <> 0' }
  s := 'total: ' + i; {! error bad-operands: 'str' }
  x := x div 2; {! error bad-operands: '/' }
  b := r = t; {! error bad-operands: one by one }
  b := 1 < i < 5; {! error bad-operands: do not chain }
  b := i > 0 and i < 9; {! error comparison-needs-brackets: (i > 0) and (i < 9) }
  b := c in s; {! error bad-operands: 'pos' }
  i := p[1]; {! error bad-selector: '^' }
  i := r[1, 2]; {! error bad-selector: more indices }
  i := r[4]; {! error out-of-range: 1..3 }
  small := 256; {! error out-of-range: 0..255 }
  i := i mod 0; {! error division-by-zero }
  i := integer(x) {! error type-mismatch: 'trunc' }
end.
