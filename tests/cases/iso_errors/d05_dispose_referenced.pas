{$mode iso}
program d05(output);
var p: ^integer;
procedure q(var n: integer);
begin
  dispose(p) {! fault 204: 'dispose' of a variable }
end;
begin
  new(p);
  writeln('before');
  q(p^)
end.
