{! differs: the unit math brings in sysutils, and so the status 217 }
program Fault;
uses math;
begin
  writeln('before');
  writeln(roundto(1.5, 38 + paramcount)) {! fault 201: must be from -37 to 37, but is 38 }
end.
