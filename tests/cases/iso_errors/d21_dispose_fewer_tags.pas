{$mode iso}
program d21(output);
type r = record case boolean of true: (case boolean of true: (); false: ()); false: () end;
var p: ^r;
begin
  new(p, true, false);
  writeln('before');
  dispose(p, true) {! fault 204: 'dispose' must be given the same tags as 'new' was }
end.
