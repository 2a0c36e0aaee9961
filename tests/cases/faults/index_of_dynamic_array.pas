var a: array of integer;
begin
  writeln('before');
  setlength(a, 3);
  a[length(a)] := 1; {! fault 201: the index 3 is outside the bounds 0..2 }
  writeln('after')
end.
