var a: array of byte; n: integer;
begin
  writeln('before');
  n := -1;
  setlength(a, n); {! fault 201: -1 }
  writeln('after')
end.
