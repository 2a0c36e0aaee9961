{$mode iso}
{ 6.4.3.2, 6.4.5 and 6.6.5.4: arrays, string types, pack and unpack. }
program arrays(output);
type colour = (red, green, blue); name = packed array [1..3] of char; alias = name;
var grid: array [boolean, colour] of integer; lines: packed array [1..2, 1..3] of char;
  a: name; b: alias; c: packed array [1..3] of char; hue: colour; i: integer;
  top: array [2147483646..maxint] of char; bottom: array [-maxint..-2147483645] of char;
  loose: array ['a'..'e'] of integer; tight: packed array [colour] of integer;
  two: packed array [1..2] of char; k: char;

procedure change(var n: name); begin n[1] := 'z' end;

begin
  for hue := red to blue do grid[false][hue] := ord(hue);
  grid[true] := grid[false];
  writeln(grid[true, blue]:1);
  lines[1] := 'abc'; lines[2] := lines[1]; lines[2, 3] := 'd';
  writeln(lines[1], lines[2], lines[1] < lines[2]);
  a := 'abc'; b := a; change(b); c := b;
  writeln(c, a < c, a >= 'abd', 'ab ' < 'aba', c = b, c <> 'zbc');
  a[1] := chr(200); writeln(a > c);

  for k := 'a' to 'e' do loose[k] := ord(k) - ord('a');
  pack(loose, 'c', tight); writeln(tight[red]:1, tight[green]:1, tight[blue]:1);
  unpack(tight, loose, 'a');
  for k := 'a' to 'e' do write(loose[k]:1);
  writeln;
  for i := maxint - 1 to maxint do top[i] := chr(ord('y') - (maxint - i));
  for i := -2147483645 downto -maxint do bottom[i] := '.';
  pack(top, maxint - 1, two); unpack(two, bottom, -maxint);
  writeln(two, bottom[-maxint], bottom[1 - maxint], bottom[2 - maxint])
end.
