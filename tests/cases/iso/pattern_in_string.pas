{$mode iso}
{ 6.1.7: a string may hold the byte that marks a variable as undefined. }
{! options --encoding=raw }
program pattern(output);
var s: packed array [1..2] of char; c: char;
begin
  s := '÷a'; c := s[1];
  writeln(ord(c):1)
end.
