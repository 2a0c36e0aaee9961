{$mode iso}
program d24(output);
var p: ^integer;
begin
  writeln('before');
  dispose(p) {! fault 201: 'p' is undefined: it has not been given a value } {! warning unset-variable }
end.
