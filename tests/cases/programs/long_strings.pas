{ Long strings share their text until one of them is changed. }
program LongStrings;
{$H+}
type
  Person = record name: string; tags: array[1..2] of string end;
  Link = ^Person;
const
  Greeting: string = 'hello';
var
  a, b: string; short: shortstring; p, q: Person; people: array[1..2] of Person; link1: Link; i: integer;
procedure Spoil(s: string);
begin
  s[1] := '#'; write(s, ' ')
end;
procedure SetChar(var c: char);
begin
  c := '*'
end;
procedure Grow(var s: string; t: string);
begin
  s := s + '+'; s := s + t; s := t + s
end;
procedure Fill(out s: string);
begin
  s := 'filled'
end;
function Reversed(const s: string): string;
begin
  if s = '' then exit('');
  result := Reversed(copy(s, 2, length(s))) + s[1]
end;
function Wrapped(const s: string): string;
begin
  result := '('; result := result + s; result := result + ')'
end;
function Renamed(who: Person; const name: string): Person;
begin
  who.tags[1] := who.name; who.name := name; result := who
end;
begin
  a := Greeting; b := a; b[1] := 'J'; writeln(a, b, Greeting);
  b := a; SetChar(b[2]); Spoil(a); writeln(a, b);
  b := a; setlength(b, 2); write(a, b); b := a; delete(b, 1, 1); write(a, b);
  b := a; insert(b, b, 3); writeln(a, b);
  b := a; fillchar(b[1], 2, 'z'); write(a, b); b := a; move(a[4], b[1], 2); writeln(a, b);
  b := a; inc(b[1]); write(a, b); b := a; b += '!'; writeln(a, b);
  Grow(a, a); writeln(a); a := 'ab'; a := a + a + a; a := 'x' + a + 'y' + a; writeln(a);
  a := Wrapped(a); a := Wrapped(Wrapped(a)); writeln(a, ' ', Reversed(a));
  a := a[3]; writeln(a); Fill(a); a := copy(a, 2, 3); writeln(a);
  p.name := 'Ada'; p.tags[2] := a; q := p; q.name[1] := 'I'; q.tags[2] := q.tags[2] + '!';
  writeln(p.name, q.name, p.tags[2], q.tags[2], length(p.tags[1]));
  p := Renamed(p, 'Eve'); p := p; people[1] := p; people[2] := Renamed(people[1], people[1].tags[1]);
  writeln(people[1].name, people[2].name, people[2].tags[1], Renamed(q, 'Zoe').name);
  new(link1); write(length(link1^.name)); link1^ := p; p.name := ''; writeln(link1^.name); dispose(link1);
  a := ''; for i := 1 to 100000 do a := a + chr(97 + i mod 26);
  short := a; writeln(length(a), ' ', length(short), ' ', pos('zab', a), ' ', copy(a, 99998, 9), high(a), low(a));
  b := short + short; writeln(length(b), ' ', length(short + a), ' ', a > short, ' ', length(upcase(a)));
  a := 'a'#0'b'; writeln(length(a), a = 'a', a < 'a'#0'c', sizeof(a));
  a := stringofchar('x', 300); a := copy(a, 1, 299) + 'y'; writeln(length(a), pos('y', a));
  for i := 1 to 3 do begin a := 'constant'; a[i] := '_'; write(a, ' ') end;
  writeln
end.
