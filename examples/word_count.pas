{ Counts the words of the input in a binary search tree, and lists those that come more than once. }
program WordCount;

type
  Tree = ^Node;
  Node = record
    spelling: string[30];
    count: integer;
    left, right: Tree
  end;

procedure Add(var root: Tree; const spelling: string);
begin
  if root = nil then
  begin
    new(root);
    root^.spelling := spelling;
    root^.count := 1;
    root^.left := nil;
    root^.right := nil
  end
  else if spelling < root^.spelling then
    Add(root^.left, spelling)
  else if spelling > root^.spelling then
    Add(root^.right, spelling)
  else
    inc(root^.count)
end;

procedure ListAndFree(root: Tree);
begin
  if root = nil then
    exit;
  ListAndFree(root^.left);
  if root^.count > 1 then
    writeln(root^.count:4, ' ', root^.spelling);
  ListAndFree(root^.right);
  dispose(root)
end;

var
  words: Tree = nil;
  current: string[30] = '';
  c: char;

begin
  while not eof do
  begin
    read(c);
    if c in ['a'..'z', 'A'..'Z'] then
      current := current + lowercase(c);
    if (current <> '') and (eof or not (c in ['a'..'z', 'A'..'Z'])) then
    begin
      Add(words, current);
      current := ''
    end
  end;
  ListAndFree(words)
end.
