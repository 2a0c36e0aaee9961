{$mode iso}
program d43(output);
var p: ^integer;
begin
  new(p);
  p^ := 1;
  dispose(p);
  new(p);
  writeln('before');
  writeln(p^) {! fault 201: 'p^' is undefined: it has not been given a value }
end.
