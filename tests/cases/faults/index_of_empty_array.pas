var a: array of integer;
begin
  writeln('before');
  writeln(a[0]); {! fault 201: there are no elements }
  writeln('after')
end.
