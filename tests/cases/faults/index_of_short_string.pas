var s: string[5]; i: integer;
begin
  writeln('before');
  s := 'abc'; i := 6;
  writeln(s[i]); {! fault 201: the index 6 is outside the bounds }
  writeln('after')
end.
