{! differs: what was never set is zero in duet }
{! never check-unset no-checks: one stops it, and the other leaves large variables uncleared }
type
  Big = array[1..3000] of integer;
  Huge = array[1..400000] of integer;
  Person = record name: string[20]; marks: Big end;
var round: integer; p: ^Person; h: ^Huge; short: string[3];

procedure Soil;
var dirt: array[1..2000000] of byte;
begin
  fillchar(dirt, sizeof(dirt), 65);
  if dirt[round] = 0 then writeln('never')
end;

function Blank: string;
begin
  Blank := 'a'
end;

procedure ByValue(s: string);
begin
  write(ord(s[9]), ' ')
end;

procedure ByConst(const s: string);
begin
  write(ord(s[200]), ' ')
end;

procedure ByVar(var s: string);
begin
  write(ord(s[200]), ' ')
end;

procedure InList(const all: array of string);
begin
  write(ord(all[1][7]), ' ')
end;

procedure Locals;
var s: string; b: Big; g: Huge;
begin
  s := 'ab';
  b[1] := 1;
  g[1] := 1;
  write(ord(s[3]), ' ', b[round + 1], ' ', g[round * 100000], ' ', g[400000], ' ');
  fillchar(g, sizeof(g), 1);
  write(ord(Blank[2]), ' ', ord((s + s)[5]), ' ');
  ByValue(s); ByConst(s + 'c'); ByConst(short); ByVar(short); InList([s, s])
end;

begin
  short := 'xyz';
  for round := 1 to 2 do
  begin
    Soil;
    Locals;
    new(p);
    new(h);
    writeln(p^.marks[3000], ' ', length(p^.name), ' ', h^[1], ' ', h^[200000]);
    fillchar(p^, sizeof(p^), 7);
    fillchar(h^, sizeof(h^), 7);
    dispose(p);
    dispose(h)
  end
end.
