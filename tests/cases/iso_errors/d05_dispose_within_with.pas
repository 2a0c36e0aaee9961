{$mode iso}
program d05(output);
type cell = record n: integer end;
var p: ^cell;
begin
  new(p);
  writeln('before');
  with p^ do dispose(p) {! fault 204: 'dispose' of a variable }
end.
