{$mode iso}
{ 6.6.2 and 6.6.3.1: the type of a parameter or a result is a name, or a conformant array. }
program parameters;
var v: array [low..high: integer] of char; {! error bad-type }
procedure row(a: array [1..2] of char); begin end; {! error bad-type }
procedure link(p: ^char); begin end; {! error bad-type }
function small: 1..2; begin small := 1 end; {! error bad-type }
begin
end.
