{$mode iso}
{ 6.4.3.5, 6.5.5 and 6.6.5.2: files and their buffer variables. }
program files(output);
type entry = record key: char; n: integer end; link = ^integer;
var f: file of integer; entries: packed file of entry; reals: file of real; links: file of link;
  several: array [1..2] of file of integer; heap: ^text; e: entry; i, k: integer; x: real;
  p, q: link; chars: file of char; c: char; tight: packed file of integer; lines: text;

procedure double(var n: integer); begin n := 2 * n end;

procedure own(n: integer);
var f: file of integer;
begin
  rewrite(f); write(f, n);
  if n < 3 then own(n + 1);
  reset(f); write(f^:2)
end;

begin
  rewrite(f); write(eof(f)); reset(f); writeln(eof(f));
  rewrite(f); f^ := 1; double(f^); put(f); write(f, 3, 4);
  reset(f); write(f^:1, f^:2); get(f); f^ := 9; read(f, i, x); writeln(i:2, x:4:1, eof(f));
  reset(f); get(f); write(f^:1); reset(f); write(f^:2);
  rewrite(f); reset(f); writeln(eof(f));

  rewrite(entries); with entries^ do begin key := 'k'; n := 5 end; put(entries);
  reset(entries); read(entries, e); writeln(e.key, e.n:1);
  rewrite(reals); write(reals, 1, 0.5); reset(reals); read(reals, x); writeln(x + reals^:3:1);
  new(p); p^ := 6; rewrite(links); write(links, p); reset(links); read(links, q); writeln(q^:1);
  rewrite(chars); write(chars, chr(10)); reset(chars); read(chars, c); writeln(ord(c):1, eof(chars));

  { A buffer variable is no component of its file, and can be changed while the file is read. }
  rewrite(tight); tight^ := 4; double(tight^); put(tight); reset(tight); write(tight^:1);
  rewrite(lines); writeln(lines, 'ab'); reset(lines);
  lines^ := 'x'; write(lines^); read(lines, c); writeln(c, lines^);

  { The file of a read is found once, before anything is read. }
  rewrite(several[1]); write(several[1], 2, 7); reset(several[1]);
  i := 1; read(several[i], i, k); writeln(i:1, k:2);
  new(heap); rewrite(heap^); write(heap^, 'h'); reset(heap^); writeln(heap^^); dispose(heap);
  own(1); writeln
end.
