{ Files of records, read and changed in place. }
program TypedFiles;
type Item = record id: integer; name: string[7]; price: real end; Block = array[1..30000] of integer;
var
  f: file of Item; numbers: file of integer; bytes: file of byte; blocks: file of Block;
  it: Item; i, j: integer; b: byte; big: Block;
begin
  assign(f, 'items'); rewrite(f); writeln(filesize(f), eof(f));
  for i := 1 to 5 do begin it.id := i; it.name := 'item' + chr(48 + i); it.price := i / 4; write(f, it) end;
  writeln(filepos(f), filesize(f), eof(f)); seek(f, 1); read(f, it); writeln(it.name, filepos(f)); close(f);
  reset(f); seek(f, 2); read(f, it); it.name := 'changed'; seek(f, filepos(f) - 1); write(f, it);
  seek(f, filesize(f)); it.id := 6; write(f, it, it); seek(f, 6); truncate(f); reset(f);
  while not eof(f) do begin read(f, it); writeln(it.id, it.name:8, it.price:5:2) end;
  {$I-} read(f, it); i := ioresult; {$I+} writeln(i); close(f); erase(f);
  assign(numbers, 'numbers'); rewrite(numbers);
  for i := 0 to 49999 do write(numbers, i);
  for i := 0 to 99 do
  begin
    seek(numbers, i * 7919 mod 50000); read(numbers, j); seek(numbers, 49999 - i); write(numbers, -j)
  end;
  seek(numbers, 49990); read(numbers, i, j); writeln(i, ' ', j);
  seek(numbers, 60001); write(numbers, 258); seek(numbers, 55000); read(numbers, i);
  writeln(filesize(numbers), ' ', i); close(numbers);
  assign(bytes, 'numbers'); reset(bytes); seek(bytes, filesize(bytes) - 4);
  while not eof(bytes) do begin read(bytes, b); write(b, ' ') end;
  close(bytes); assign(blocks, 'numbers'); reset(blocks); read(blocks, big);
  writeln(filesize(blocks), ' ', big[30000]); close(blocks)
end.
