{! differs: Free Pascal does not check sqr }
var n: int64;
begin
  writeln('before');
  n := 4000000000;
  writeln(sqr(n)); {! fault 215: overflow }
  writeln('after')
end.
