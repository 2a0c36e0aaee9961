{! differs: Free Pascal ignores assertions unless it is given -Sa }
var n: integer;
begin
  writeln('before');
  n := 0;
  assert(n > 0); {! fault 227: assertion failed: n > 0 }
  writeln('after')
end.
