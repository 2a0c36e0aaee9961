program Fault;
uses sysutils;
begin
  writeln('before');
  writeln(strtobool('yes')) {! fault 217: 'yes' is not a boolean }
end.
