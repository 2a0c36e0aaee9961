begin
  exitcode := 3;
  writeln(exitcode);
  halt
end.
