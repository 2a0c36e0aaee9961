{$mode iso}
{ 6.9.3 to 6.9.5: the formats of write, and page. }
program writing(output);
begin
  writeln(0, -12, '|', 123:1, '|', -123:3, '|', 5:3);
  writeln('a', 'b':3, '|', 'abc':5, '|', 'abc':2, '|', 'abc':1);
  writeln(true, false, '|', true:6, '|', false:3, '|', true:1);
  writeln(1.5, -0.015625);
  writeln(0.0:1, '|', 1.25:9, '|', -1234.5:11, '|', 9.999:10, '|', 1e-300:1);
  writeln(0.5:30);
  writeln(1.5:1:1, '|', -1.5:7:2, '|', 0.125:1:2, '|', 9.996:1:2, '|', 0.0:5:1, '|', -0.001:1:2);
  writeln(1e22:1:1, '|', 0.5:1:25);
  write('open'); page(output); writeln('top'); page;
  output^ := 'x'; put(output); writeln(output); writeln(eof(output))
end.
