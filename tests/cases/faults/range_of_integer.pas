var i, product: integer;
begin
  writeln('before');
  product := 1;
  for i := 1 to 13 do
    product := product * i; {! fault 201: the value 6227020800 is outside the range }
  writeln('after')
end.
