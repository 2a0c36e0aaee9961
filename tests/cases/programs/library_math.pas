program LibraryMath;
uses math;
const Halves: array[1..5] of real = (0.5, 1.5, 2.5, -2.5, -0.2);
var
  x, third: real; s: single; n, quotient, remainder: integer; whole, rest: word; big: int64;
begin
  for x in Halves do writeln(roundto(x, 0):5:1, simpleroundto(x, 0):5:1);
  x := 2.675; s := 2.675;
  writeln(roundto(x, -2), simpleroundto(x), roundto(s, -2), simpleroundto(s));
  x := 1234.5678;
  for n := -3 to 4 do writeln(roundto(x, n), simpleroundto(-x, n));

  divmod(-17, 5, quotient, remainder); writeln(quotient, ' ', remainder);
  divmod(1000, 60, whole, rest); writeln(whole, ' ', rest);
  writeln(fmod(x, sqrt(x)):0:4, ' ', fmod(-7.5, 2):0:1);
  writeln(sinh(1):0:10, ' ', cosh(1):0:10, ' ', tanh(1):0:10, ' ', cot(1):0:10, ' ', cotan(2):0:10);

  n := 12; big := high(int64) - 1;
  writeln(inrange(n, 1, 12), inrange(n, 1, 11), inrange(x, 1, 1234.6), inrange(big, 0, big - 1));
  writeln(ensurerange(n, 1, 10), ' ', ensurerange(-n, 1, 10), ' ', ensurerange(x, 0, 99.5):0:1);
  writeln(ifthen(n > 1, n, 7), ' ', ifthen(n < 1, n), ' ', ifthen(n < 1, 1, x):0:1, ' ', ifthen(n > 1, big, 0));

  third := 1 / 3; x := third + 1e-13; s := 0.00005;
  writeln(samevalue(x, third), samevalue(x, third, 1e-14), samevalue(third, 0.33, 0.01));
  writeln(iszero(x - third), iszero(third), iszero(third, 0.5), iszero(s), isnan(x), isinfinite(x))
end.
