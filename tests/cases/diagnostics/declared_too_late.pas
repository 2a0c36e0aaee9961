procedure First;
begin
  Later(1) {! error unknown-name: 'forward' }
end;
procedure Later(n: integer);
begin
  writeln(n)
end;
begin
  First
end.
