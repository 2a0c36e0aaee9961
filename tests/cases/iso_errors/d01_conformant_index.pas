{$mode iso}
program d01(output);
var a: array [1..3] of char;
procedure p(var v: array [low..high: integer] of char);
begin
  v[high + 1] := 'x' {! fault 201: the index 4 is outside the bounds 1..3 }
end;
begin
  writeln('before');
  p(a)
end.
