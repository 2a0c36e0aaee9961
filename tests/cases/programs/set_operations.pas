{ Sets of every size, with members that are constant and not. }
program SetOperations;
type
  Day = (mon, tue, wed, thu, fri, sat, sun); Days = set of Day; Bytes = set of byte;
  Teens = set of 13..19; High8 = set of 200..207;
const
  Weekend = [sat, sun]; Vowels: set of char = ['a', 'e', 'i', 'o', 'u']; Work = [mon..sun] - Weekend;
var
  d: Day; ds: Days; a, b: Bytes; t: Teens; h: High8; c: char; cs: set of 'a'..'z'; i, j: integer;
  flags: set of boolean;
procedure Show(s: Bytes);
var n: byte;
begin
  write('[');
  for n in s do write(' ', n);
  writeln(' ]')
end;
function Multiples(n: integer): Bytes;
var k: integer;
begin
  result := [];
  for k := 1 to 255 div n do include(result, k * n)
end;
begin
  writeln(sizeof(Days), ' ', sizeof(Bytes), ' ', sizeof(Teens), ' ', sizeof(High8), ' ', sizeof(cs), ' ', sizeof(flags));
  for d in Work do write(d, ' ');
  ds := Weekend + [wed]; exclude(ds, sun); ds += [mon]; ds -= [fri]; ds *= [mon..sat];
  for d in Day do write(ord(d in ds));
  writeln(ds = [mon, wed, sat], ds <> [], [] <= ds, ds >= [wed], ds <= Work, low(ds), high(ds));
  a := Multiples(30); b := Multiples(45); Show(a + b); Show(a * b); Show(a - b); Show(b - a - [45]);
  i := 62; j := 66; Show([i..j, 0, 255]); Show([j..i]); Show([i, j, i + j]); Show([31..33, 127..129]);
  t := [13, 15..17]; h := [200, 207]; a := t; a := a + h; Show(a); Show(t + h); t := a * [14..16]; Show(t);
  writeln(t = [15, 16], t <= a, h <= a, t = h, a >= t + h);
  for i in [0, 15, 31, 32, 47, 200] do write(ord(i in t), ord(i in h), ord(i in a), ' ');
  i := -1; j := 271;
  writeln(i in a, j in a, j in t, i in [0..255], j in [1, 15]);
  cs := []; for c in 'the quick brown fox' do if c in ['a'..'z'] then cs := cs + [c];
  for c in cs - Vowels do write(c);
  c := #200; writeln(c in [#128..#255], 'q' in cs, 'e' in cs * Vowels);
  flags := [i < 0]; writeln(true in flags, false in flags);
  a := [1..3]; b := [3..5]; a := b - a; Show(a); a := [1] + a + a; Show(a);
  for i in a do begin a := []; write(i) end;
  writeln
end.
