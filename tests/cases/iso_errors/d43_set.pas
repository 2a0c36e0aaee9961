{$mode iso}
program d43(output);
var s: set of 1..3;
begin
  writeln('before');
  writeln(1 in s) {! fault 201: 's' is undefined: it has not been given a value } {! warning unset-variable }
end.
