{ Constant expressions, typed constants, and declarations in any order. }
const
  Size = 3; Area = Size * Size + 1; Half = Area / 4; Title = 'du' + 'et'; Initial = 'd';
  Mask = (1 shl Size) - 1; Letter = chr(ord('a') + Size); Yes = Area > 9; Negative = -Area;
  Rounded = round(Half) + trunc(2.9) + abs(-2) + sqr(3) + length(Title) + sizeof(word) + succ(1);
type
  Index = -Size..Size * 2; Colour = (red, green, blue); Warm = red..pred(blue);
  Entry = record key: string[4]; codes: array[1..2] of byte; shade: Colour; marks: set of Colour end;
var result, out, is_set, _under: integer;
const
  Names: array[Colour] of string = ('r', 'gr', '');
  Table: array[1..2] of Entry = ((key: 'abcd'; codes: (1, 2); shade: blue; marks: [red, blue]),
                                 (key: 'e'; codes: (3, $FF); shade: red; marks: []));
  Grid: array[boolean, 1..2] of real = ((1, 2.5), (-Half, 1e10));
  Digits: array[0..3] of char = '0123'; Only: array[1..1] of integer = (5);
  Bounded: 1..5 = 3; Nothing: pointer = nil; Long: ansistring = Title + '!';
var
  row: array[Index] of byte; count: int64 = Area; letters: set of char = ['a'..'c', Letter];
begin
  writeln(Area, Half:5:2, Title, Initial, Mask, Letter, Yes, Negative, ' ', Rounded); // a comment
  { comments { nest } here } (* and (* here *) too *)
  writeln(low(row), high(row), length(row), high(Warm), Names[green], length(Names[blue]));
  with Table[1] do writeln(key, codes[2], shade, blue in marks, Table[2].codes[2]);
  writeln(Grid[true, 1]:0:1, Grid[true][2]:14:0, Digits, Digits[2], Only[1], Nothing = nil, Long);
  Bounded := 4; Names[red] := 'changed'; Long[1] := 'D';
  result := 1; out := 2; is_set := 3; _under := 4;
  writeln(Bounded, Names[red], Long, count, 'd' in letters, result + out + is_set + _under, pi:9:6)
end.
Text after the end is ignored.
