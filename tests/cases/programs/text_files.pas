{ Text files: every way to open, read and write one, and errors under $I-. }
program TextFiles;
type Colour = (red, green);
var
  f: text; g: textfile; s: string; three: string[3]; long: ansistring; c: char; i, j: integer; x: real;
  shade: Colour; letters: packed array[1..4] of char; logs: array[1..2] of text;
procedure Dump(var source, target: text);
var line: string;
begin
  reset(source);
  while not eof(source) do begin readln(source, line); writeln(target, '<', line, '>') end;
  close(source)
end;
begin
  assign(f, 'a.txt'); rewrite(f); writeln(f, 12, -5:4, 2.5:6:1, ' tail'); writeln(f); write(f, 'abcdefgh');
  flush(f); close(f); append(f); writeln(f, 'ij'); write(f, ' GREEN  '#9#13#10'  7  '#10#10'  '); close(f);
  Dump(f, output);
  reset(f); read(f, i, j, x, c); readln(f, s); writeln(i + j, x:4:1, ord(c), s, eoln(f));
  read(f, s); write(length(s)); readln(f); read(f, three, letters); readln(f, long); writeln(three, '|', letters, '|', long);
  read(f, shade); writeln(shade, eoln(f), seekeoln(f), seekeof(f)); read(f, i); writeln(i, eof(f), seekeof(f), eof(f));
  read(f, i, c, s); readln(f); writeln(i, ord(c), length(s), eoln(f)); close(f);
  rename(f, 'b.txt'); assign(g, 'a.txt');
  {$I-}
  reset(g); write(ioresult); i := ioresult; writeln(' ', i);
  readln(g, s); i := ioresult; close(g); j := ioresult; writeln(i, ' ', j);
  erase(g); writeln('skipped while an error waits'); i := ioresult; writeln(i);
  reset(f); writeln(f, 'x'); i := ioresult; readln(f); readln(f); read(f, x); j := ioresult; writeln(i, ' ', j);
  rewrite(g); read(g, c); i := ioresult; writeln(i); close(g);
  assign(g, 'no/such/folder'); rewrite(g); i := ioresult; append(g); j := ioresult; writeln(i, ' ', j);
  {$I+}
  close(f); erase(f);
  for i := 1 to 2 do begin assign(logs[i], 'log' + chr(48 + i)); rewrite(logs[i]) end;
  for i := 1 to 30000 do writeln(logs[1 + i mod 2], i);
  reset(logs[1]); j := 0; while not seekeof(logs[1]) do begin read(logs[1], i); j := j + i end;
  close(logs[1]); close(logs[2]); writeln(j);
  assign(g, ''); rewrite(g); flush(output); writeln(g, 'the empty name is the console'); close(g);
  assign(output, 'c.txt'); rewrite(output); writeln('redirected'); close(output);
  assign(output, ''); rewrite(output); assign(input, 'c.txt'); reset(input); readln(s); writeln(s, eof)
end.
