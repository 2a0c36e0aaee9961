{$R-}{$Q-}
var b: byte; s: shortint; w: word; n: integer; c: cardinal; big: int64;
begin
  b := 255; s := -128; w := 65535; n := 100000; c := 4294967295; big := 5000000000;
  writeln(succ(b), ' ', pred(s), ' ', succ(w), ' ', succ(c));
  writeln(sqr(b), ' ', sqr(w), ' ', sqr(n), ' ', sqr(n + 1), ' ', sqr(c), ' ', sqr(big));
  n := low(integer);
  writeln(abs(s), ' ', abs(n), ' ', abs(n - 1), ' ', abs(low(integer)), ' ', sqr(abs(c)))
end.
