{ Lowered: a string constant that is cast to an array of char has no address. }
type Two = array[1..2] of char;
begin writeln(Two('ab') + 'c', Two('ab') = 'ab') end.
