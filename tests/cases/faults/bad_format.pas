uses sysutils;
begin
  writeln('before');
  writeln(format('%d', ['ten'])); {! fault 217: does not suit its value }
  writeln('after')
end.
