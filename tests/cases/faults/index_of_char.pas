var seen: array['a'..'z'] of boolean; c: char;
begin
  writeln('before');
  read(c);
  seen[c] := true; {! fault 201: the index 'A' is outside the bounds 'a'..'z' }
  writeln('after')
end.
