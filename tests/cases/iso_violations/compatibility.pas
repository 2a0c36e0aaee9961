{$mode iso}
{ 6.4.5 to 6.4.7: identity, compatibility and assignment. }
program compatibility(output);
type row = array [1..3] of integer; name = packed array [1..3] of char;
  holder = record f: text end; letter = 'a'..'z'; colour = (red, green, blue);
var a: row; b: array [1..3] of integer; n: name; h, k: holder; f, g: text;
  p: ^integer; q: ^integer; i: integer; x: real; c: char; hue: colour;
  loose: array [1..3] of char; zero: packed array [0..2] of char;
  single: packed array [1..1] of char; letters: packed array [1..3] of letter;
  hued: packed array [green..blue] of char; four: packed array [1..4] of char;
  s: set of 1..5; t: packed set of 1..5; cs: set of char; fs, gs: array [1..2] of text;
begin
  a := b; {! error type-mismatch }
  p := q; {! error type-mismatch }
  if p = q then i := 0; {! error bad-operands }
  i := x; {! error real-for-integer }
  i := 4 / 2; {! error real-for-integer }
  i := c; {! error type-mismatch }
  hue := 0; {! error type-mismatch }
  c := 'ab'; {! error type-mismatch }
  n := 'ab'; {! error type-mismatch }
  n := 'abcd'; {! error type-mismatch }
  n := c; {! error type-mismatch }
  n := four; {! error type-mismatch }
  n := loose; {! error type-mismatch }
  loose := 'abc'; {! error type-mismatch }
  zero := 'abc'; {! error type-mismatch }
  single := 'a'; {! error type-mismatch }
  letters := 'abc'; {! error type-mismatch }
  hued := 'ab'; {! error type-mismatch }
  s := t; {! error type-mismatch }
  s := s + t; {! error bad-operands }
  if s <= t then i := 0; {! error bad-operands }
  t := s + [1]; {! error type-mismatch }
  s := cs; {! error type-mismatch }
  f := g; {! error type-mismatch }
  h := k; {! error type-mismatch }
  fs := gs; {! error type-mismatch }
  if n = 'ab' then i := 0; {! error bad-operands }
  if n < four then i := 0; {! error bad-operands }
  if n = c then i := 0; {! error bad-operands }
  if loose = loose then i := 0; {! error bad-operands }
  if zero = zero then i := 0; {! error bad-operands }
  if single = single then i := 0; {! error bad-operands }
  if letters = letters then i := 0; {! error bad-operands }
  write(loose); {! error extension }
  write(zero); {! error extension }
  write(single); {! error extension }
  write(letters); {! error extension }
end.
