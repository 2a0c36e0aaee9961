var x: real;
begin
  writeln('before');
  x := 1e200;
  x := x * x; {! fault 205: real overflow }
  writeln('after')
end.
