program Fault;
uses sysutils;
begin
  writeln('before');
  writeln(encodedate(2023, 2, 29)) {! fault 217: there is no day 29 in month 2 of the year 2023 }
end.
