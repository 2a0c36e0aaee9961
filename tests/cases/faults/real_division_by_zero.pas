var count: integer; sum: real;
begin
  writeln('before');
  count := 0; sum := 5;
  writeln(sum / count); {! fault 208: division by zero }
  writeln('after')
end.
