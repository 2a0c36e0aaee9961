type Day = (mon, fri, sat);
var hours: array[mon..fri] of byte; d: Day;
begin
  writeln('before');
  for d in Day do
    hours[d] := 8; {! fault 201: the index sat is outside the bounds mon..fri }
  writeln('after')
end.
