{$mode iso}
{ 6.4.3.4, 6.7.1 and 6.7.2.4: sets, with bounds that are negative or large. }
program sets(output);
type around = set of -100..100; colour = (red, green, blue);
var s, t: around; far: set of 2147483600..maxint; wide: set of 0..4095; few: set of 1..3;
  tight: packed set of colour; truths: set of boolean; chars: set of char; i, j: integer;

procedure show(s: around);
var i: integer;
begin
  for i := -100 to 100 do if i in s then write(i:1, ' ');
  writeln('.')
end;

begin
  i := -2; j := 1;
  s := [-100, i..j, 100]; t := [-1, 1..3];
  show(s + t); show(s * t); show(s - t); show([j..i]);
  writeln(s <= s, s >= t, [] <= t, s <> t, [] = [j..i], t = [3, 2, 1, -1, 1]);
  few := t - [-1]; show(few); show(few + [i]);
  j := 300; writeln([i..0] = [-2, -1, 0], few - [j] = few, [j, i] >= [j]);
  i := maxint; far := [i - 1..i, 2147483600];
  writeln(maxint in far, maxint - 2 in far, 0 in far, -maxint in far, i in few);
  wide := [0, 63..64, 4095]; few := wide * few + [2];
  writeln(4095 in wide, 4094 in wide, few = [2], wide >= [64]);
  writeln(i in [1..maxint], -i in [-i], 5 in [-i..i]);
  tight := [red..blue] - [green]; truths := [false, 1 > 2]; chars := [chr(0)..chr(255)] - ['a'];
  writeln(tight = [blue, red], true in truths, chr(255) in chars, 'a' in chars)
end.
