{! differs: the processor traps, which Free Pascal reports as a division by zero }
var n, d: int64;
begin
  writeln('before');
  n := low(int64); d := -1;
  writeln(n div d); {! fault 215: overflow }
  writeln('after')
end.
