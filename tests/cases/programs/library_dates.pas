program LibraryDates;
uses sysutils;
const
  Patterns: array[1..10] of string = ('', 'dd/mm/yyyy', 'd m yy', 'ddd mmm', 'dddd, mmmm', 'ddddd|dddddd',
    'hh:mm:ss.zzz', 'h n s z|hh mm', 'h:nn am/pm A/P ampm', 't|tt|c|"at" x');
var
  moments: array[1..4] of tdatetime; d, before: tdatetime; pattern: string; ticks: qword;
  year, month, day, hour, minute, second, ms: word;
begin
  moments[1] := encodedate(2024, 3, 9) + encodetime(14, 5, 7, 80);
  moments[2] := encodedate(2000, 2, 28) + 1;
  moments[3] := encodedate(1815, 12, 10) - encodetime(0, 30, 0, 0);
  moments[4] := encodedate(9999, 12, 31) + encodetime(23, 59, 59, 0);
  for d in moments do
  begin
    decodedate(d, year, month, day);
    decodetime(d, hour, minute, second, ms);
    writeln(d:0:6, year:5, month:3, day:3, hour:3, minute:3, second:3, ms:4, dayofweek(d):2, isleapyear(year):6);
    writeln(datetostr(d), '|', timetostr(d), '|', datetimetostr(d));
    for pattern in Patterns do writeln('  ', formatdatetime(pattern, d))
  end;
  writeln(isleapyear(1900), tryencodedate(2023, 2, 29, d), tryencodedate(2024, 257, 1, d), tryencodedate(0, 1, 1, d));
  writeln(tryencodedate(1, 1, 1, d), ' ', d:0:0, ' ', formatdatetime('yyyy', d));

  before := date; ticks := gettickcount64;
  sleep(20);
  writeln(gettickcount64 - ticks >= 20, now >= before, before > moments[1], frac(before) = 0, time < 1)
end.
