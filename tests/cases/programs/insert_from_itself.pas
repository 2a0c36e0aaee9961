{! differs: Free Pascal moves the elements before it reads the one to insert }
{$H+}
program InsertFromItself;
var a, kept: array of string;

procedure Show(const list: array of string);
var s: string;
begin
  for s in list do write(s);
  writeln
end;

begin
  a := ['x', 'y', 'z'];
  insert(a[1], a, 0);
  Show(a);
  insert(a, a, 2);
  Show(a);
  kept := a;
  delete(a, 1, 5);
  Show(a);
  Show(kept)
end.
