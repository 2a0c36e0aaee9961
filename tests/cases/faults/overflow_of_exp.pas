{! differs: Free Pascal stores an infinity }
var x: real;
begin
  writeln('before');
  x := 1000;
  x := exp(x); {! fault 205: real overflow }
  writeln('after')
end.
