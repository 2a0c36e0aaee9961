{! differs: Free Pascal reports a bad address, 216, unless it is given -Ct }
function Depth(n: int64): int64;
begin
  Depth := Depth(n + 1) + 1 {! fault 202: stack overflow }
end;
begin
  writeln('before');
  writeln(Depth(0));
  writeln('after')
end.
