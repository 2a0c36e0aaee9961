{! differs: Free Pascal reports a bad address, 216, unless it is given -Ct }
procedure Again;
begin
  Again {! fault 202: stack overflow }
end;
begin
  writeln('before');
  Again;
  writeln('after')
end.
