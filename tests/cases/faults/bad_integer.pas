var n: integer;
begin
  writeln('before');
  readln(n); {! fault 106: an integer was expected, but the input has '12abc' }
  writeln('after')
end.
