{! options --check-unset } {! differs: a short string is passed for a longer one }
{ Values that look like the filling of an unset variable, and unset ones that are never read. }
type
  Name = array[0..9] of char;
  Bytes = record case boolean of true: (n: integer); false: (b: array[0..3] of byte) end;
  Pair = record used, unused: integer end;
const Odd_ones: array[1..2] of word = (63479, 1);
var
  x: Bytes; a, b: Pair; s, line: string; short: string[5]; letters: Name; filled: array[1..2] of int64;
  t: array of integer; long: ansistring; i: integer;
function Ignored(n: integer): integer; {! warning unset-result }
begin
  if n > 0 then Ignored := n
end;
procedure Fill(var s: string);
begin
  s := 'abcdefgh'
end;
begin
  x.n := 247 * 256; writeln(x.b[1], ' ', Odd_ones[1]);
  a.used := 1; b := a; writeln(b.used);
  s := stringofchar('x', 247); writeln(length(s), ' ', ord(s[0]));
  readln(line); writeln(ord(line[1]));
  Fill(short); writeln(short);
  letters[0] := 'a'; letters[1] := #0; writeln(letters);
  fillchar(filled, sizeof(filled), 247); writeln(filled[2]);
  setlength(t, 2); writeln(t[1], length(long));
  for i := 1 to 3 do Ignored(0);
  writeln(i)
end.
