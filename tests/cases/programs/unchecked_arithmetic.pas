{ With the checks switched off by directives, integers wrap round. }
program UncheckedArithmetic;
var
  b: byte; s: shortint; i, k: integer; h: cardinal; l: int64; q: qword; d: 1..5;
{$R-}{$Q-}
function Hash(const text: string): cardinal;
var k: integer;
begin
  result := 2166136261;
  for k := 1 to length(text) do
    result := (result xor ord(text[k])) * 16777619
end;
begin
  b := 250; inc(b, 10); s := 127; s := s + 1; i := maxint; inc(i);
  writeln(b, ' ', s, ' ', i, ' ', Hash('Pascal'));
  l := high(int64); l := l + 1; q := 0; dec(q); h := 0; h := h - 1;
  writeln(l, ' ', q, ' ', h, ' ', l * 3, ' ', q * q, ' ', -l);
  q := 88172645463325252;
  for k := 1 to 5 do
  begin
    q := q xor (q shl 13); q := q xor (q shr 7); q := q xor (q shl 17);
    q := q * 6364136223846793005 + 1442695040888963407;
    i := q; b := q;
    writeln(q, ' ', i, ' ', b, ' ', q mod 1000)
  end;
  i := 9; d := i; b := 300; i := 321;
  writeln(d, ' ', b, ' ', chr(i))
end.
