{ The unit sysutils. }
program SysutilsRoutines;
uses sysutils;
var x: real; i: integer; f: text; big: int64; short: string[5];
begin
  big := -9000000000; short := 'abc';
  writeln(inttostr(42) + inttostr(big), inttostr(high(qword)), ' ', strtoint('-17') + strtoint(' $10'));
  writeln(strtointdef('x', -1), strtointdef('', 2), strtointdef('12 ', 3), strtointdef('+4', 0));
  x := 0.000000123;
  for i := 1 to 13 do begin write(floattostr(x), ' ', floattostr(-x / 3), ' '); x := x * 100; writeln end;
  x := 0.00001; writeln(floattostr(0), ' ', floattostr(0.1 + 0.2), ' ', floattostr(100), ' ', floattostr(x), ' ', floattostr(1e15));
  writeln(strtofloat('2.5'):0:2, strtofloat(' -1e3 '):8:1, strtofloat('7'):4:1);
  writeln(uppercase('aZ1'), lowercase('aZ1'), '[', trim('  a b '#9#10), '][', trim('   '), ']');
  x := 1234.5678;
  writeln(format('%d|%5d|%-5d|%.3d|%x|%4.2x|%u|%%|%d', [1, -22, 33, 4, 255, 10, 7, big]));
  writeln(format('%s|%6s|%-6s|%.2s|%s', ['one', short, 'c', 'three', inttostr(5)]));
  writeln(format('%f|%.1f|%10.3f|%-10.0f|%n|%.3e|%.6g', [x, x, -x, x, x * 1000, x, x]));
  writeln(format('%e|%g|%g', [x, x, 0.5]));
  writeln(format('%1:s %0:s %s|%*d|%*.*f', ['a', 'b', 4, 5, 7, 2, x]), format('none', []));
  write(fileexists('made')); assign(f, 'made'); rewrite(f); close(f); writeln(fileexists('made'), fileexists('.')); erase(f)
end.
