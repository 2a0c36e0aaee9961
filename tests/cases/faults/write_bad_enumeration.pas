type Colour = (red, green);
var n: integer;
begin
  n := 5;
  {$I-} write(Colour(n)); {$I+}
  if ioresult = 107 then writeln('before');
  write(Colour(n)); {! fault 107: has the number 5 }
  writeln('after')
end.
