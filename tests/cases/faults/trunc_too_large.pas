var x: real;
begin
  writeln('before');
  x := 1e30;
  writeln(trunc(x)); {! fault 207: too large to become an integer }
  writeln('after')
end.
