program P;
var n: integer;
begin
  read(n);
  writeln('n is ', n:4)
end.
