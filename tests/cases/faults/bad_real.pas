var x: real;
begin
  writeln('before');
  readln(x); {! fault 106: a number was expected, but the input has '1,5' }
  writeln('after')
end.
