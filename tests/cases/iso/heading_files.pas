{$mode iso}
{ 6.10: the files of the heading take the arguments in order. Here two name the same file. }
{! arguments shared.txt numbers.bin shared.txt }
program heading(written, output, numbers, count, again, unnamed);
var again, written, unnamed: text; numbers: file of integer; count: integer; c: char;
begin
  rewrite(written); write(written, 'w'); reset(written);
  reset(again); read(again, c); writeln(c, eoln(again));
  rewrite(numbers); write(numbers, 42); reset(numbers); read(numbers, count); writeln(count:1);
  rewrite(unnamed); writeln(unnamed, 'u'); reset(unnamed); writeln(unnamed^)
end.
