var count: integer; sum: real;
begin
  writeln('before');
  count := 0; sum := 0;
  writeln(sum / count); {! fault 207: zero by zero }
  writeln('after')
end.
