{$mode iso}
program d43(output);
var s: packed array [1..2] of char;
begin
  s[1] := 'a';
  writeln('before');
  writeln(s) {! fault 201: 's' is undefined: it has not been given a value }
end.
