var s: ansistring;
begin
  writeln('before');
  s := 'abc';
  s[4] := 'd'; {! fault 201: the index 4 is outside the bounds 1..3 }
  writeln('after')
end.
