procedure Show(const a: array of integer);
begin
  writeln(a[length(a)]) {! fault 201: the index 2 is outside the bounds 0..1 }
end;
begin
  writeln('before');
  Show([1, 2]);
  writeln('after')
end.
