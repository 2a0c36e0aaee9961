var
  bytes: array[0..9] of byte; words: array[1..3] of word; row: array of cardinal;
  large: array[1..2] of qword; i: integer;
procedure Show;
var b: byte;
begin
  for b in bytes do write(b, ' ');
  writeln
end;
begin
  fillbyte(bytes, 10, 1); Show;
  fillword(bytes[1], 2, $0303); Show;
  filldword(bytes[5], 1, $04040404); Show;
  i := -1;
  fillqword(bytes, 0, 9); filldword(bytes, i, 9); Show;
  fillword(words, 3, 65535); writeln(words[1], ' ', words[3]);
  setlength(row, 3);
  filldword(row[1], 2, 4000000000); writeln(row[0], ' ', row[1], ' ', row[2]);
  fillqword(large, 2, high(qword)); writeln(large[2])
end.
