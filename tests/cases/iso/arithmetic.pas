{$mode iso}
{ 6.6.6 and 6.7.2: operators and the required functions. }
program arithmetic(output);
var i, j: integer; small: 1..3; x: real; byte: 0..255; c: char;
begin
  i := -7; j := 2;
  writeln(i div j:3, i mod j:3, -7 mod 2:3, (-7) mod 2:3, (-6) mod 3:3, 7 div (-j):3, i / j:5:1);
  writeln(2 + 3 * 4:3, 10 - 3 - 2:3, -2 + 3:3, 12 div 2 * 3:3, not true or true, false < true);
  i := -maxint;
  writeln(i, abs(i), i div (-1), i mod maxint:2, odd(i), sqr(46340));
  x := 2.5;
  writeln(round(x):2, round(-x):3, round(0.49999999999999994):2, trunc(-x):3, trunc(maxint + 0.9));
  small := 3;
  writeln(succ(small):1, small * 100:4, pred('b'), ord(true):2, succ(false), chr(ord('0') + 9));
  writeln(sqrt(16):4:1, sqr(x):5:2, abs(-x):4:1, exp(ln(2)):6:3, sin(0):4:1, cos(0):4:1,
          4 * arctan(1):8:5, 1 = 1.0, small < 3.5);
  { These have the bytes that mark a variable as undefined, and are values all the same. }
  i := -134744073; j := i; byte := 247; c := chr(byte);
  writeln(j:1, byte:4, ord(c):4)
end.
