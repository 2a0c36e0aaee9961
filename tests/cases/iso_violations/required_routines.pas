{$mode iso}
{ 6.6.5, 6.6.6 and 6.9: the arguments of the required procedures and functions. }
program required(input, output);
type colour = (red, green); three = 1..3;
  shape = record case a: boolean of true: (case b: three of 1, 2, 3: ()); false: () end;
var i: integer; x: real; c: char; b: boolean; hue: colour; p: ^shape; q: ^integer;
  f: file of integer; chars: file of char; t: text; s: set of char; n: packed array [1..3] of char;
  loose: array [1..5] of integer; tight: packed array [1..3] of integer; narrow: packed array [1..3] of three;
begin
  reset(i); {! error bad-argument }
  reset(f, 'name'); {! error argument-count }
  rewrite; {! error argument-count }
  get; {! error argument-count }
  put(f, 1); {! error argument-count }
  new(i); {! error bad-argument }
  new(nil); {! error not-a-variable }
  new(q, 1); {! error bad-argument }
  new(p, b); {! error not-constant }
  new(p, 1); {! error type-mismatch }
  new(p, true, 4); {! error bad-argument }
  new(p, false, 1); {! error bad-argument }
  new(p, true, 1, 1); {! error bad-argument }
  new(p, not true); {! error extension }
  new(p, true, 1 + 1); {! error extension }
  new(p, (true)); {! error extension }
  dispose(i); {! error bad-argument }
  dispose(p, 1); {! error type-mismatch }
  dispose(p, b); {! error not-constant }
  pack(tight, 1, tight); {! error bad-argument }
  pack(loose, 1, loose); {! error bad-argument }
  pack(loose, 'a', tight); {! error type-mismatch }
  pack(loose, 1, narrow); {! error bad-argument }
  unpack(loose, tight, 1); {! error bad-argument } {! error bad-argument }
  unpack(tight, loose, 1.0); {! error real-for-integer }
  unpack('abc', loose, 1); {! error not-a-variable }
  i := abs(c); {! error bad-argument }
  i := sqr(x); {! error real-for-integer }
  i := sqrt(4); {! error real-for-integer }
  i := trunc(i); {! error bad-argument }
  i := round(i); {! error bad-argument }
  i := ord(x); {! error bad-argument }
  i := ord(q); {! error bad-argument }
  i := ord('ab'); {! error bad-argument }
  c := chr(c); {! error type-mismatch }
  x := succ(x); {! error bad-argument }
  i := succ(i, 2); {! error argument-count }
  b := odd(x); {! error real-for-integer }
  b := eof(i); {! error bad-argument }
  b := eoln(f); {! error bad-argument }
  b := eoln(chars); {! error bad-argument }
  read; {! error extension }
  read(t); {! error extension }
  write; {! error extension }
  write(t); {! error extension }
  read(f); {! error extension }
  write(f); {! error extension }
  read(1); {! error not-a-variable }
  read((i)); {! error not-a-variable }
  read(b); {! error bad-argument }
  read(hue); {! error extension }
  read(n); {! error extension }
  read(i:2); {! error bad-argument }
  read(f, c); {! error type-mismatch }
  readln(f); {! error bad-argument }
  readln(chars, c); {! error bad-argument }
  writeln(f); {! error bad-argument }
  page(f); {! error bad-argument }
  page(t, t); {! error argument-count }
  write(f, x); {! error real-for-integer }
  write(f, i:2); {! error bad-argument }
  write(hue); {! error extension }
  write(q); {! error bad-argument }
  write(s); {! error bad-argument }
  write(i:2:1); {! error bad-argument }
  write(x:2.0); {! error real-for-integer }
  write(x:2:'a'); {! error type-mismatch }
  write(t:2, i); {! error bad-argument }
  write((t), i); {! error extension }
  writeln(i, t); {! error bad-argument }
end.
