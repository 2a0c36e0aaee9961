{! differs: Free Pascal does not check abs }
var n: int64;
begin
  writeln('before');
  n := low(int64);
  writeln(abs(n)); {! fault 215: overflow }
  writeln('after')
end.
