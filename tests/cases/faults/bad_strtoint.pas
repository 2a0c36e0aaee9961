uses sysutils;
begin
  writeln('before');
  writeln(strtoint('ten')); {! fault 217: 'ten' is not an integer }
  writeln('after')
end.
