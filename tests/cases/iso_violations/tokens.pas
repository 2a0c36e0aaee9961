{$mode iso}
{ 6.1: the tokens that Free Pascal adds. }
program tokens(output);
var i: integer;
  two_words: integer; {! error extension }
begin
  i := 10div 2; {! error extension }
  i := $ff; {! error extension }
  write(#65); {! error extension }
  write(''); {! error extension }
  write(1.e2); {! error extension }
  write(1); // a comment {! error extension }
end.
