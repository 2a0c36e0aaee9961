{ The functions on reals, the unit math, and Free Pascal's random numbers. }
program Mathematics;
uses math;
var x, y: real; s: single; i: integer; big: int64;
begin
  for i := -5 to 5 do begin x := i / 2; write(round(x):3, trunc(x):3, floor(x):3, ceil(x):3, sign(x):3, int(x):5:1, frac(x):5:1); writeln end;
  x := 0.75; y := -2;
  writeln(sqrt(x):12:9, sqr(x):12:9, sin(x):12:9, cos(x):12:9, arctan(y):13:9, exp(y):12:9, ln(x):13:9, abs(y):4:1);
  writeln(tan(x):12:9, arcsin(x):12:9, arccos(x):12:9, arctan2(y, -x):13:9, hypot(x, y):12:9);
  writeln(log2(x):13:9, log10(x):13:9, logn(3, 81):12:9, degtorad(90):12:9, radtodeg(x):13:9);
  writeln(power(x, y):12:9, power(y, 3):6:1, power(0, 0):4:1, intpower(y, -3):7:3, x ** 2:7:4, 2 ** 10, 3 ** i);
  big := 5000000000;
  writeln(min(i, 3), max(i, 3), min(big, i), max(big, i), min(x, y):5:1, max(x, i):4:1, sign(-i), sign(big));
  writeln(trunc(log10(1000)), trunc(log2(8)), round(power(10, 15)), ' ', trunc(big * x), ' ', floor(-x));
  s := 0.1; x := s; writeln(s, x, s * s, s * 3, s + x, s = x, sqr(s), s / 3);
  x := 10; x /= 4; x *= 3; x -= 0.5; writeln(x:0:2, i / 2:5:2, big / 3:14:2, x > i, big = 5e9);
  randseed := 42; for i := 1 to 5 do write(random(100), ' ');
  writeln(random:0:12, ' ', random(big), ' ', randomrange(10, 20), ' ', randomrange(5, -5), random(1), random(0));
  randseed := 42; write(random(100)); randseed := 1; for i := 1 to 2000 do random(6); writeln(' ', random(maxint));
  randomize; writeln(random(10) in [0..9])
end.
