{! differs: Free Pascal reports a bad address, 216, unless it is given -Ct }
procedure Dive(n: integer);
var cells: array[1..1000000] of integer;
begin
  cells[n mod 1000 + 1] := n;
  Dive(n + 1); {! fault 202: stack overflow }
  writeln(cells[n mod 1000 + 1])
end;
begin
  writeln('before');
  Dive(1);
  writeln('after')
end.
