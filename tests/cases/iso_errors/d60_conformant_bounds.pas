{$mode iso}
program d60(output);
type small = 1..3;
var a: array [1..4] of char;
procedure inner(var v: array [low..high: small] of char); begin end;
procedure outer(var v: array [low..high: integer] of char);
begin
  inner(v) {! fault 201: the value 4 is outside the range 1..3 }
end;
begin
  writeln('before');
  outer(a)
end.
