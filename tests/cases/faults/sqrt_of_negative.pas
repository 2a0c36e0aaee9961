var x: real;
begin
  writeln('before');
  x := -1;
  writeln(sqrt(x)); {! fault 207: 'sqrt' of a negative number }
  writeln('after')
end.
