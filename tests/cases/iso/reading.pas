{$mode iso}
{ 6.9.1 and 6.9.2: reading text. The input's last line has no end, and is given one. }
program reading(input, output);
var i, j: integer; x, y, z: real; c, d: char; f: text; a: array [1..2] of integer;
begin
  read(i, j, c); writeln(i:1, j:3, c);
  read(x, y, z, c); writeln(x:1:1, y:7:1, z:5:2, c);
  readln; read(i, c, j); writeln(i:1, c, j:1, eoln, '[', input^, ']');
  read(c, d); writeln('[', c, d, ']');
  get(input); write(input^); readln(c); writeln(c, eoln);
  readln; readln(i, a[i]); writeln(a[2]:1);
  while not eoln do begin read(c); write(c) end;
  write(eof); readln; writeln(eof);

  rewrite(f); write(f, 'ab'); f^ := 'c'; put(f); reset(f);
  while not eof(f) do begin write(f^, ord(eoln(f)):1); get(f) end;
  rewrite(f); reset(f); write(eof(f));
  rewrite(f); writeln(f); reset(f); write(eoln(f)); readln(f); writeln(eof(f))
end.
