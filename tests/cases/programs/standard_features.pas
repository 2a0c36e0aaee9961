{ What ISO 7185 has and Free Pascal's default mode lacks. The output is derived from the standard. }
{! differs: Free Pascal has these only in its ISO mode, if at all }
program StandardFeatures(input, output);
type Row = array[3..6] of integer;
var
  numbers: file of integer; lines: text; i: integer;
  loose: array[1..6] of char; tight: packed array[1..3] of char; cells: Row;
function Weighted(var a: array[first..last: integer] of integer): integer;
var k: integer;
begin
  result := 0;
  for k := first to last do result := result + k * a[k]
end;
begin
  assign(numbers, 'numbers'); rewrite(numbers);
  for i := 1 to 4 do begin numbers^ := i * i; put(numbers) end;
  reset(numbers);
  for i := 3 to 6 do begin cells[i] := numbers^; get(numbers) end;
  writeln(eof(numbers), ' ', Weighted(cells)); { 3 * 1 + 4 * 4 + 5 * 9 + 6 * 16 }
  assign(lines, 'lines'); rewrite(lines); lines^ := 'a'; put(lines); writeln(lines, 'b');
  page(lines); reset(lines);
  write(lines^); get(lines); write(lines^); get(lines); write('[', lines^, ']', eoln(lines));
  readln(lines); writeln(ord(lines^));
  loose := 'abcdef'; pack(loose, 2, tight); unpack(tight, loose, 4);
  writeln(tight, ' ', loose)
end.
