{ The sizes and limits of the integer types, casts between them, and mixed arithmetic. }
program IntegerTypes;
type
  Small = -5..5; Medium = 0..300; Wide = -1..40000; Huge = 0..5000000000; Top = 0..4000000000;
  Colour = (red, green, blue);
var
  b: byte; s: shortint; w: word; m: smallint; i: longint; c: cardinal; l: int64; q: qword;
begin
  writeln(sizeof(byte), sizeof(shortint), sizeof(word), sizeof(smallint), sizeof(integer),
          sizeof(longword), sizeof(int64), sizeof(uint64), sizeof(nativeint), sizeof(nativeuint));
  writeln(sizeof(Small), sizeof(Medium), sizeof(Wide), sizeof(Huge), sizeof(Top), sizeof(Colour),
          sizeof(boolean), sizeof(char), sizeof(single), sizeof(double), sizeof(pointer));
  writeln(low(shortint), ' ', high(word), ' ', low(smallint), ' ', high(cardinal), ' ', maxint);
  writeln(low(int64), ' ', high(int64), ' ', high(qword), ' ', low(Wide), ' ', high(Colour));
  writeln($FF, ' ', $7FFFFFFF, ' ', $80000000, ' ', $FFFFFFFF, ' ', $FFFFFFFFFFFFFFFF);
  b := 200; s := -100; w := 65000; m := -30000; i := -2000000000; c := 4000000000;
  l := -9000000000000000000; q := 18000000000000000000;
  writeln(b + b, ' ', b * w, ' ', s * m, ' ', w * w, ' ', i + i, ' ', i * i, ' ', c + c, ' ', c * c);
  writeln(b - w, ' ', b - c, ' ', c + i, ' ', c * i, ' ', -c, ' ', -b, ' ', c div s, ' ', c mod 7);
  writeln(q div 7, ' ', q mod 1000003, ' ', q - c, ' ', q + b, ' ', q div w, ' ', l div i, ' ', l mod 7);
  writeln(c > i, ' ', q > c, ' ', q > 5, ' ', l < c, ' ', b = s, ' ', w > m);
  writeln(byte(i), ' ', shortint(b), ' ', word(m), ' ', smallint(w), ' ', cardinal(i), ' ', integer(c));
  writeln(int64(q), ' ', qword(l), ' ', qword(s), ' ', integer(l), ' ', byte(300), ' ', shortint(255));
  writeln(char(b - 135), ' ', byte('a'), ' ', Colour(b - 199), ' ', integer(blue), ' ', boolean(b - 199));
  writeln(not b, ' ', not s, ' ', not w, ' ', not i, ' ', not c, ' ', not l, ' ', not q, ' ', not 5);
  writeln(b and s, ' ', b or s, ' ', w xor m, ' ', c and i, ' ', c or i, ' ', c xor 1, ' ', l and c);
  writeln(b shl 4, ' ', b shl 28, ' ', s shl 2, ' ', s shr 2, ' ', m shr 1, ' ', i shr 4, ' ', i shl 1);
  writeln(c shl 1, ' ', c shr 31, ' ', l shr 60, ' ', l shl 1, ' ', q shr 1, ' ', w shl 16);
  b := 31;
  writeln(1 shl b, ' ', int64(1) shl b, ' ', 1 shl 31, ' ', 1 shl 40, ' ', -8 shr 1, ' ', 256 shr b);
  writeln(abs(s), ' ', abs(i), ' ', abs(l), ' ', sqr(s), ' ', sqr(m), ' ', odd(s), ' ', odd(q + 1));
  writeln(succ(b), ' ', pred(s), ' ', succ(c), ' ', pred(q), ' ', succ('a'), ' ', pred(true), ' ', succ(red));
  inc(b); dec(s, 28); inc(w, 535); dec(c, c); inc(l, high(int64)); dec(q, 5); inc(i, -5);
  writeln(b, ' ', s, ' ', w, ' ', c, ' ', l, ' ', q, ' ', i);
  i := 7; i += 5; i *= 3; i -= 40;
  writeln(i, ' ', i * -2, ' ', i - -i, ' ', 7 div -2, ' ', i mod -3, ' ', -i mod 3, ' ', + i);
  writeln(i:5, b:1, q:25, l:-3, true:6, 'x':3, green:8, '|', red:2, '|')
end.
