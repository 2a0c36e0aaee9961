{ The command line, and an exit status of the program's own. }
{! arguments one -2 --three } {! status 7 }
program ArgumentsAndHalt;
var i: integer;
procedure Finish;
begin
  write('no line end');
  writeln(stderr, 'to the error output'); writeln(erroutput, 'and again');
  halt(7)
end;
begin
  for i := 1 to paramcount + 1 do writeln(i, ' [', paramstr(i), ']');
  Finish;
  writeln('never')
end.
