{$mode iso}
program d20(output);
type r = record case boolean of true: (); false: () end;
var p: ^r;
begin
  new(p, true);
  writeln('before');
  dispose(p) {! fault 204: 'dispose' must be given the same tags as 'new' was }
end.
