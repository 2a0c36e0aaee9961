{! differs: Free Pascal has no such check } {! options --check-unset }
type Mark = record x: integer; seen: boolean end;
var p: ^Mark; b: byte;
begin
  writeln('before');
  new(p);
  b := 247;
  with p^ do
    if seen then x := b {! fault 201: 'p^.seen' is undefined }
end.
