{$mode iso}
{ 3.1 and 5.1: an error that is never executed does not stop a program from running. }
program unreached(output);
const n = 0;
var small: 1..3; a: array [1..2] of char; s: set of 1..3; i: integer;
begin
  if n > 0 then begin
    small := n; {! warning fails-if-reached }
    a[n] := 'x'; {! warning fails-if-reached }
    s := [n]; {! warning fails-if-reached }
    write(chr(n - 1)); {! warning fails-if-reached }
    i := 1 div n; {! warning fails-if-reached }
    i := maxint + 1 {! warning fails-if-reached }
  end;
  writeln('before');
  small := n {! warning fails-if-reached } {! fault 201: outside the range 1..3 }
end.
