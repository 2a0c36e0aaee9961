var n: int64;
begin
  writeln('before');
  n := high(int64);
  n := n + 1; {! fault 215: overflow }
  writeln('after')
end.
