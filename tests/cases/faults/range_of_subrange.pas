var month: 1..12;
begin
  writeln('before');
  month := 12;
  month := month + 1; {! fault 201: the value 13 is outside the range 1..12 }
  writeln('after')
end.
