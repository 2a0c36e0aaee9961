{$mode iso}
{ 6.5.1 and 6.7.1: a variable in brackets is an expression, and no longer a variable. }
program brackets(output);
var i: integer; p: ^integer; f: text; a: array [1..2] of char; z: packed array [1..2] of char;
begin
  (i) := 1; {! error not-a-variable }
  new((p)); {! error not-a-variable }
  rewrite((f)); {! error extension: a file in brackets }
  writeln(eof((f))); {! error extension: a file in brackets }
  unpack((z), a, 1) {! error not-a-variable: in brackets is only its value }
end.
