{ A reference to f^ sees what f^ would, however the file moves under it. }
{! differs: Free Pascal has f^ only in its ISO mode }
{! never check-unset: it reads the buffer after put }
program BufferReferences;
type
  Item = record a: integer end;
  Large = record a: integer; rest: array[1..9] of integer end;
var
  f: file of Item;
  g: file of Large;
  t: text;
  x: Item;
  p: ^Item;
  i: integer;
  c: char;

procedure Advance;
begin get(f) end;

procedure ShowAll(var n: integer);
  procedure ShowOne;
  begin write(n:3) end;
begin
  while not eof(f) do begin ShowOne; Advance end;
  writeln
end;

procedure ShowSmall(const copy: Item);
begin
  while not eof(f) do begin write(copy.a:3); get(f) end;
  writeln
end;

procedure ShowLarge(const buffer: Large);
begin
  while not eof(g) do begin write(buffer.a:3); get(g) end;
  writeln
end;

procedure Fill(var next: char);
begin
  next := 'a'; put(t); next := 'b'; put(t);
  writeln(t, ' 12 c');
  writeln(t, 'd')
end;

procedure Scan(var next: char);
begin
  write(next); get(t);
  write(next); read(t, c, i);
  get(t); write(next); readln(t);
  write(next); reset(t);
  writeln(next)
end;

begin
  assign(f, 'items'); rewrite(f);
  assign(g, 'large'); rewrite(g);
  with f^ do
    for i := 1 to 3 do begin a := i; put(f); g^.a := 10 * a; put(g) end;

  reset(f);
  with f^ do
    while not eof(f) do begin write(a:3); get(f) end;
  writeln;
  reset(f); ShowAll(f^.a);
  reset(f); ShowSmall(f^);
  reset(g); ShowLarge(g^);

  reset(f);
  p := @f^;
  while not eof(f) do begin write(p^.a:3); get(f) end;
  writeln;
  reset(f); ShowAll(p^.a);

  with f^ do
  begin
    seek(f, 1); write(a:3);
    seek(f, 2); a := a + 4; write(f^.a:3); put(f);
    reset(f); write(a:3);
    read(f, x); write(x.a:3, a:3);
    close(f); reset(f); seek(f, 2); writeln(a:3)
  end;

  assign(t, 'letters');
  rewrite(t); Fill(t^);
  reset(t); Scan(t^);
  close(f); erase(f); close(g); erase(g); close(t); erase(t)
end.
