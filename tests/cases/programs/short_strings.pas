{ Strings of fixed capacity, arrays of char, and the routines on them. }
program ShortStrings;
type
  Five = string[5]; Name = packed array[1..6] of char; Raw = array[0..3] of char;
var
  s, t: string; f: Five; n, other: Name; r: Raw; c: char; i, code: integer; x: real; b: byte; l: int64;
function Twice(s: Five): Five;
begin
  s := s + s; Twice := s
end;
procedure Attempt(const text: string);
var i, code: integer; x: real;
begin
  val(text, i, code); write('"', text, '" ', i, ' ', code);
  val(text, x, code); writeln(' ', x:0:3, ' ', code)
end;
begin
  f := 'abcdefgh'; writeln(f, length(f), sizeof(f), high(f), low(f), sizeof(s), ord(f[0]));
  writeln(Twice('ab'), ' ', Twice('abc'), ' ', Twice('abcdefg'), ' ', Twice('q')[2]);
  s := 'abc'; s := s + s + s; s := 'x' + s; s := copy(s, 3, 4) + s; writeln(s);
  insert(s, s, 3); writeln(s); s := copy(s, 5, 255); writeln(s);
  s := ''; for i := 1 to 300 do s := s + chr(48 + i mod 10);
  writeln(length(s), ' ', copy(s, 250, 10), ' ', length(s + s));
  insert('<>', s, 254); writeln(copy(s, 250, 10));
  f := 'abcd'; insert('XYZ', f, 2); writeln(f); insert('Q', f, 9); writeln(f);
  s := 'hello'; s[0] := #3; writeln(s); setlength(s, 5); writeln(s); s[1] := upcase(s[1]); writeln(s);
  writeln(copy(s, 0, 2), '|', copy(s, -3, 5), '|', copy(s, 6, 1), '|', copy(s, 2, -1), '|', copy(s, 4, maxint));
  delete(s, 0, 2); write(s, '|'); delete(s, 2, -1); write(s, '|'); delete(s, 4, maxint); writeln(s);
  writeln(pos('', s), pos('l', s), pos('el', s), pos('elx', s), pos(s, 'a'), pos('a', 'banana', 3));
  writeln('a' < 'ab', 'b' > 'ab', '' < #0, 'Z' < 'a', #200 > 'z', s = 'Hel', s <> 'Hel ', s >= 'H');
  s := 'a'#200; t := 'az'; c := 'a'; writeln(s > t, c < s, s > c, c = s, c + c, length(c + t));
  writeln(upcase('mixed Case 1'), lowercase('MIXED Case'), lowercase('Q'), concat('a', s[1], t), concat(t));
  writeln(stringofchar('-', 5), stringofchar('x', 0), stringofchar('x', -1), 'it''s', #65#$42'C', '''');
  writeln('ab':5, 'abcdef':3, '':2, '|', t:0, c:0, c:-2);
  n := 'Pascal'; other := 'Pas'; s := other; writeln(n, length(s), n > other, n = 'Pascal', n:8, other:5);
  r := 'wxyz'; s := r; t := n + r; writeln(s, t, length(r), pos('sc', n), copy(n, 2, 3));
  s := 'toolongtext'; n := s; writeln(n); s := 'ab'; n := s; writeln(ord(n[3]), ord(n[6]));
  str(42, s); str(-7:5, t); writeln(s, t); str(2.5:8:2, s); str(123456789, f); writeln(s, f);
  x := 1 / 3; str(x, s); str(x:12, t); writeln(s, t); str(true, s); writeln(s);
  Attempt('12'); Attempt(' 12'); Attempt('12 '); Attempt('-'); Attempt(''); Attempt('+5'); Attempt('1.5'); Attempt('1e3'); Attempt('12x');
  Attempt('$1F'); Attempt('0x10'); Attempt('%101'); Attempt('&17'); Attempt('.5'); Attempt('5.'); Attempt('1e'); Attempt('--1'); Attempt('1,5');
  Attempt('e5'); Attempt('.'); Attempt('- 1'); Attempt('1E+2'); Attempt('007');
  val('255', b, code); write(b, ' ', code, ' '); val('9223372036854775807', l, code); write(l, ' ', code, ' ');
  val('9223372036854775808', l, code); writeln(code);
  for c in 'abc' do write(c, '.');
  for s in ['one', 'two', 'z', ''] do
    case s of
      'one', 'uno': write(1);
      'p'..'u': write(2);
      '': write(0);
    else write('?')
    end;
  writeln
end.
