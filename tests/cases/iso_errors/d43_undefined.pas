{$mode iso}
program d43(output);
var i: integer;
begin
  writeln('before');
  writeln(i) {! fault 201: 'i' is undefined: it has not been given a value } {! warning unset-variable }
end.
