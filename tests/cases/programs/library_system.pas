{ hi, lo and swap go by the type of their argument. }
program LibrarySystem;
const Upper = hi($1234);
var
  tiny: shortint = -100; b: byte = $AB; small: smallint = -300; w: word = $1234;
  n: integer = -300; c: cardinal = $12345678; big: int64 = -300; q: qword = $0123456789ABCDEF;
  part: 0..1000 = 999;
begin
  writeln(hi(tiny), ' ', hi(b), ' ', hi(small), ' ', hi(w), ' ', hi(n), ' ', hi(c), ' ', hi(big), ' ', hi(q));
  writeln(lo(tiny), ' ', lo(b), ' ', lo(small), ' ', lo(w), ' ', lo(n), ' ', lo(c), ' ', lo(big), ' ', lo(q));
  writeln(swap(tiny), ' ', swap(b), ' ', swap(small), ' ', swap(w), ' ', swap(n), ' ', swap(c));
  writeln(swap(big), ' ', swap(q), ' ', swap(part), ' ', hi(part), ' ', hi(n + 1), ' ', lo(w + 1));
  writeln(Upper, ' ', hi(18), ' ', hi(200), ' ', hi(70000), ' ', lo(258), ' ', swap($1234), ' ', swap(18));
  writeln(hexstr(w, 4), ' ', hexstr(w, 2), ' ', hexstr(n, 12), ' ', hexstr(big, 20), ' ', hexstr(w, 0), '|');
  writeln(binstr(b, 10), ' ', binstr(tiny, 8), ' ', octstr(w, 6), ' ', octstr(n, 14));
  writeln('[', space(3), '][', space(0), ']')
end.
