var n: int64;
begin
  writeln('before');
  n := low(int64);
  n := -n; {! fault 215: overflow }
  writeln('after')
end.
