{$mode iso}
{ 5.1: each extension is refused by name. }
program extensions(output);
label done; {! error extension: a named label }
const sum = 1 + 2; {! error extension: a constant expression }
  typed: integer = 1; {! error extension: a typed constant }
  bracketed = (1); {! error extension: a constant expression }
  nothing = nil; {! error extension: a constant expression }
type act = procedure; {! error extension: a procedural type }
  short = string[5]; {! error extension: a string type with a length }
  open = array of integer; {! error extension: an array with no bounds }
  inplace = record case 1..2 of 1, 2: () end; {! error extension: a tag type that is not a name }
  spanned = record case boolean of false..true: () end; {! error extension: a range as a case constant }
var i: integer; b: boolean;
  started: integer = 1; {! error extension: an initial value for a variable }
  p: ^integer;
type late = integer; {! error extension: declaring things in this order }
procedure fixed(const n: integer); begin end; {! error extension: a 'const' parameter }
procedure given(out n: integer); begin end; {! error extension: an 'out' parameter }
procedure empty(); begin end; {! error extension: an empty list of parameters }
procedure quick; inline; begin end; {! error extension: the directive 'inline' }
procedure square(var a: packed array [a1..a2: integer; b1..b2: integer] of char); begin end; {! error extension: a packed conformant array of several dimensions }
begin
  i := 2 * -1; {! error extension: a sign after an operator }
  i := - -1; {! error extension: a sign after an operator }
  i := 2 ** 3; {! error extension: the operator '**' }
  i += 1; {! error extension: assigning with an operator such as '+=' }
  b := 1 < 2 = true; {! error extension: a comparison of a comparison }
  quick(); {! error extension: an empty list of arguments }
  case i of 1..2: end; {! error extension: a range as a case constant }
  case i of 1: else i := 1 end; {! error extension: an 'else' part in a case statement }
  for i in [1] do; {! error extension: 'for ... in' }
end.
