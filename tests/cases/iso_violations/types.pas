{$mode iso}
{ 6.3 and 6.4: constants and the forms of type. }
program types(output);
const letter = 'a'; half = 0.5;
  signedchar = -letter; {! error bad-operands }
  signedtruth = +true; {! error bad-operands }
  signedtext = -'ab'; {! error bad-operands }
  huge = 2147483648; {! error out-of-range }
type
  backwards = 2..1; {! error bad-type }
  mixed = 1..'z'; {! error bad-type }
  ofreals = half..1.5; {! error bad-type }
  oftexts = 'aa'..'zz'; {! error bad-type }
  realindex = array [real] of char; {! error bad-type }
  realset = set of real; {! error bad-type }
  pointerset = set of ^integer; {! error bad-type }
  files = file of text; {! error bad-type }
  holder = record f: text end;
  holders = file of holder; {! error bad-type }
  deep = file of array [1..2] of file of char; {! error bad-type }
  varianthold = record case boolean of true: (f: text); false: () end;
  variantholds = file of varianthold; {! error bad-type }
  endless = record next: endless end; {! error bad-type }
  three = 1..3;
  missing = record case three of 1: (); 2: () end; {! error bad-case-label }
  twice = record case three of 1, 2: (); 2, 3: () end; {! error bad-case-label }
  outside = record case three of 1, 2, 3: (); 4: () end; {! error out-of-range }
  wrongtype = record case boolean of 0: (); 1: () end; {! error type-mismatch } {! error type-mismatch }
  realtag = record case real of 1: () end; {! error bad-type }
  integertag = record case integer of 1: (); 2: () end; {! error bad-case-label }
  nested = record case boolean of true: (case three of 1: ()); false: () end; {! error bad-case-label }
  notatype = array [letter] of char; {! error wrong-kind-of-name }
begin
end.
