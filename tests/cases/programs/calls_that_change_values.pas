{$coperators on}{$H+}
type
  Pair = record a, b: int64 end;
  Triple = record a, b, c: int64 end;
var
  code: integer; members: set of 0..9; s: string; a: array[0..2] of integer;
  two: Pair; three: Triple;

function Meddle: integer;
begin
  include(members, 5); Meddle := 2
end;

function Renamed: string;
begin
  s := 'new'; Renamed := '!'
end;

function Parsed: integer;
var k, c: integer;
begin
  val('1', k, c); Parsed := k
end;

function Asked: integer;
var k: integer;
begin
  read(k); Asked := k
end;

procedure Small(const x: Pair; var y: Pair);
begin
  y.a := 1; write(x.a)
end;

procedure Large(const x: Triple; var y: Triple);
begin
  y.a := 1; writeln(x.a)
end;

begin
  members := []; include(members, Meddle); writeln(members = [2, 5]);
  s := 'old'; s += Renamed; writeln(s);
  val('12x', a[Parsed], code); writeln(code);
  read(a[Asked]); writeln(a[2]);
  two.a := 0; three.a := 0; Small(two, two); Large(three, three)
end.
