{$mode iso}
{ 6.6.3.7 and 6.6.3.8: conformant array parameters. }
program conformant(output);
type colour = (red, green, blue); small = -9..9; pair = array [1..2] of integer;
var a, b: array [-1..1] of integer; grid: array [1..2, 'a'..'c'] of integer; i: integer; c: char;
  hues: array [green..blue] of real; names: array [0..1] of packed array [1..3] of char;
  pairs: array [5..6] of pair; files: array [1..2] of text; tight: packed array [1..2] of integer;

procedure show(var v: array [low..high: integer] of integer);
var i: integer;
begin
  write(low:1, '..', high:1, ':');
  for i := low to high do write(v[i]:3);
  writeln
end;

procedure spoil(v: array [low..high: small] of integer);
begin v[low] := 0; a[high] := 7; show(v) end;

procedure assignall(var target, source: array [low..high: integer] of integer);
begin target := source end;

procedure passon(var v, w: array [low..high: small] of integer);
  procedure nested; begin v[high] := v[low] + high end;
begin assignall(v, w); nested end;

function rowsum(var v: array [first..last: char] of integer): integer;
var c: char; sum: integer;
begin
  sum := 0;
  for c := first to last do sum := sum + v[c];
  rowsum := sum
end;

procedure short(m: array [top..bottom: integer; left..right: char] of integer);
begin m[top] := m[bottom]; m[top, left] := 0; writeln(left, right, rowsum(m[top]):3, rowsum(m[bottom]):3) end;

procedure long(var m: array [top..bottom: integer] of array [left..right: char] of integer);
begin writeln(m[bottom][right]:1, m[top, left]:3) end;

{ The short and the long form are congruent. }
procedure through(procedure p(var m: array [t..b: integer; l..r: char] of integer));
begin p(grid) end;

procedure say(s: packed array [one..length: integer] of char);
var i: integer;
begin
  for i := length downto one do write(s[i]);
  write(length:2, ' ')
end;

procedure initials(var n: array [low..high: integer] of packed array [one..length: integer] of char);
begin writeln(n[low, one], n[high, length]) end;

procedure byhue(var v: array [low..high: colour] of real);
begin v[low] := ord(low); v[high] := ord(high) end;

procedure copied(v: array [low..high: integer] of integer); begin show(v) end;

{ A component of a fixed type may go on by value. }
procedure lastpair(var v: array [low..high: integer] of pair); begin copied(v[high]) end;

procedure opened(var f: array [low..high: integer] of text);
begin rewrite(f[high]); writeln(f[high], high) end;

procedure repack(var v: array [low..high: integer] of integer;
                 var z: packed array [first..last: integer] of integer);
begin pack(v, low + 1, z); unpack(z, v, low) end;

function depth(v: array [low..high: integer] of integer; n: integer): integer; forward;
function depth;
begin v[low] := n; if n = 0 then depth := 0 else depth := depth(b, n - 1) + v[low] end;

begin
  for i := -1 to 1 do a[i] := i + 2;
  spoil(a); show(a);
  passon(b, a); show(b);
  for i := 1 to 2 do for c := 'a' to 'c' do grid[i, c] := 10 * i + ord(c) - ord('a');
  short(grid); through(long);
  names[0] := 'one'; names[1] := 'two';
  say('level'); say(names[1]); say(('ab')); initials(names);
  byhue(hues); writeln(hues[green]:3:1, hues[blue]:4:1);
  pairs[6, 1] := 4; pairs[6, 2] := 5; lastpair(pairs);
  opened(files); reset(files[2]); read(files[2], i); writeln(i:1);
  repack(a, tight); show(a);
  writeln(depth(a, 3):1)
end.
