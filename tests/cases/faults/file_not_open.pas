var f: text;
begin
  writeln('before');
  assign(f, 'notes');
  writeln(f, 1); {! fault 103: is not open }
  writeln('after')
end.
