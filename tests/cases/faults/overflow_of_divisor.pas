var x: real;
begin
  writeln('before');
  x := 1e200;
  x := 1 / (x * x); {! fault 205: real overflow }
  writeln('after')
end.
