{$mode iso}
program d04(output);
var p: ^integer;
begin
  writeln('before');
  p^ := 1 {! fault 201: 'p' is undefined: it has not been given a value } {! warning unset-variable }
end.
