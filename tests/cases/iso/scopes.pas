{$mode iso}
{ 6.2.2, 6.3 and 6.4.4: regions, and the required names defined again. }
program scopes(output);
const ten = 10; minusten = -ten; plusten = -minusten; lowest = -maxint; half = 0.5; less = -half;
type cell = integer; scopes = (first, second);
var v: record f: integer; v: scopes end;

procedure redefined;
const true = 0; maxint = 3;
type integer = char; text = boolean; real = (ord, chr);
var i: integer; t: text; r: real; output, nil1: cell;
  function abs(n: cell): cell; begin abs := n - 1 end;
  procedure write(n: cell); begin writeln('own write ', n:1) end;
begin
  i := 'i'; t := not false; r := succ(ord); output := true + maxint; nil1 := abs(-1);
  write(output);
  writeln(i, t, r = chr, nil1:3)
end;

procedure laterdomain;
type link = ^cell; cell = char; itself = ^itself;
var p: link; q: itself;
begin
  new(p); p^ := 'p'; new(q); q^ := q; q^^^ := nil;
  writeln(p^, q^ = nil)
end;

{ The parameter list and the block are different regions, and the result type is in neither. }
procedure apart(a: cell);
type cell = char;
var c: cell;
begin c := 'c'; write(a:1, c) end;

function coded(cell: char): cell; begin coded := ord(cell) - ord('0') end;

procedure same(same: cell); begin writeln(same:2) end;

function f: integer; begin with v do f := 1; f := 2 end;

begin
  writeln(minusten:1, plusten:3, lowest:12, less:5:1);
  redefined;
  laterdomain;
  apart(4); same(coded('7'));
  write(f:1); with v do v := second; writeln(v.f:2, v.v > first)
end.
