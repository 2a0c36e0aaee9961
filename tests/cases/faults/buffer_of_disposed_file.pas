{! differs: Free Pascal has f^ only in its ISO mode }
program BufferOfDisposedFile;
type
  Item = record a: integer end;
  Items = file of Item;
var p: ^Items;
begin
  new(p);
  writeln('before');
  with p^^ do
  begin
    dispose(p);
    a := 1 {! fault 216: no longer exists }
  end
end.
