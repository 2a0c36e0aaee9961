var q: qword; n: int64;
begin
  writeln('before');
  n := -1;
  q := n; {! fault 201: the value -1 is outside the range 0..18446744073709551615 }
  writeln('after')
end.
