program Fault;
uses sysutils;
begin
  writeln('before');
  writeln(encodetime(24, 0, 0, 0)) {! fault 217: 24:00:00.000 is not a time of day }
end.
