{! differs: Free Pascal gives the last day of 9999 }
program Fault;
uses sysutils;
begin
  writeln('before');
  writeln(datetostr(1e9)) {! fault 217: is not a date in the years 1 to 9999 }
end.
