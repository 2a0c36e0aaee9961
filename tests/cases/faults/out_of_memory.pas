var a: array of int64;
begin
  writeln('before');
  setlength(a, 1000000000000000); {! fault 203: out of memory }
  writeln('after')
end.
