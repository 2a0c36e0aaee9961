var q: qword;
begin
  writeln('before');
  q := 0;
  q := q - 1; {! fault 215: overflow }
  writeln('after')
end.
