{! status 44 }
{ The status is the low byte of 300. }
procedure Add(var n: longint); begin n := n + 200 end;
begin
  writeln(exitcode);
  exitcode := 99;
  inc(exitcode);
  Add(exitcode);
  writeln(exitcode);
  if exitcode > 0 then exit;
  exitcode := 1
end.
