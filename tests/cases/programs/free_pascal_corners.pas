{ Less obvious things that Free Pascal allows, and programs rely on. }
type
  List = int32;
  Tree = record children: array of Tree; name: ansistring end;
var root: Tree; i: int16; f: textfile; c: ansichar;
{ Where a type is wanted, a parameter does not hide one. }
procedure Show(list: List);
var copied: List;
  procedure Print(item: List);
  begin
    writeln(item)
  end;
begin
  copied := list; Print(copied)
end;
begin
  Show(maxsmallint);
  setlength(root.children, 1); setlength(root.children[0].children, 2);
  root.children[0].children[1].name := 'leaf'; root := root.children[0];
  writeln(length(root.children), root.children[1].name);
  for i := 0 to 2 do write('[', copy('b', i, 1), '|', copy('bc', i, 1), ']');
  assignfile(f, 'notes'); rewrite(f); write(f, slinebreak); reset(f); read(f, c); closefile(f);
  writeln(ord(c), sizeof(int8), sizeof(uint8), sizeof(uint16), sizeof(uint32))
end.
