var n: int64; i: integer;
begin
  writeln('before');
  n := 1;
  for i := 1 to 21 do
    n := n * i; {! fault 215: overflow }
  writeln('after')
end.
