{ Strings and dynamic arrays that are both the source and the target of a change. }
{$H+}
program StringAliases;
type
  Names = array of string;
  Tree = record name: string; kids: array of Tree end;
  Five = string[5];
const Fixed: Names = ('x', 'y');
var s, t: string; short: string[20]; a, b, none: Names; root: Tree; i: integer;

function Same(const x: string): string;
begin
  Same := x
end;

procedure Show(const list: array of string);
var each: string;
begin
  for each in list do write(each, ',');
  writeln
end;

procedure Blank(out list: array of string);
begin
  Show(list)
end;

procedure Capital(var x: Five);
begin
  x[1] := upcase(x[1])
end;

begin
  s := 'ab'; t := 'cd'; s := t + s; s := s + s + s; s := copy(s, 3, 5) + s; writeln(s);
  s := copy(s, 2, 3); t := s; s := s + Same(s); writeln(s, ' ', t);
  s := s + Same('-') + s; s += Same(s); writeln(s);

  setlength(root.kids, 2); root.kids[1].name := Same('kid'); setlength(root.kids[1].kids, 1);
  root := root.kids[1]; root.kids := root.kids[0].kids; writeln(root.name, length(root.kids));

  a := ['a', 'b', 'c'];
  for i := 0 to 2 do a[i] := a[i] + stringofchar('1', i);
  b := a; insert(a, a, 2); Show(a); Show(b);
  b := a; delete(a, 1, 3); Show(a); Show(b);
  b := a; insert(none, a, 1); a[0] := 'shared'; Show(b);
  b := Fixed; insert(Fixed, b, 1); delete(b, 0, 1); Show(b); Show(Fixed);
  Blank(b); delete(b, 0, 9); writeln(b = nil);

  short := 'more than five'; Capital(short); writeln(short);

  {$R-}
  s := ''; t := ''; move(s[1], t[1], length(s)); fillchar(s[1], 0, 0); writeln(length(t))
end.
