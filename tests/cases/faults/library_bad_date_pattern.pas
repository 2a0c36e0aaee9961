program Fault;
uses sysutils;
begin
  writeln('before');
  writeln(formatdatetime('dd at hh', 1)) {! fault 217: an 'a' must be in double quotes }
end.
