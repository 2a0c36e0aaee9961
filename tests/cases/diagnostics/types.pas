var n: integer;
type
  Backwards = 10..1; {! error bad-type: its lower end must come first }
  Reals = array[real] of integer; {! error bad-type: ordinal }
  Mixed = 1..'z'; {! error bad-type }
  Long = string[300]; {! error bad-type: from 1 to 255 }
  Sized = array[1..n] of integer; {! error not-constant: 'n' is a variable }
  Huge = array[1..maxint, 1..maxint, 1..maxint] of real; {! error too-large } {! unlike: Free Pascal does not notice }
  Wide = set of integer; {! error too-large: 0..255 }
  Files = file of text; {! error bad-type } {! unlike: Free Pascal allows a file of files }
  Dangling = ^Nowhere; {! error unknown-name } {! unlike: Free Pascal reports it where the section ends }
const
  Short: array[1..3] of integer = (1, 2); {! error bad-initial-value: 3 elements }
  Swapped: record x, y: byte end = (y: 1; x: 2); {! error bad-initial-value: out of order }
procedure ByValue(f: text); begin end; {! error bad-type: 'var' parameter }
begin
end.
