{$mode iso}
{ 5.1: the names that Free Pascal adds are not defined. }
program names(output);
var i: integer; f: text;
  s: string; {! error extension }
  l: longint; {! error extension }
  p: pointer; {! error extension }
function one: integer; begin one := 1;
  result := 1 end; {! error unknown-name }
begin
  inc(i); {! error extension }
  halt; {! error extension }
  exit; {! error extension }
  while true do break; {! error extension }
  assign(f, 'name'); {! error extension }
  close(f); {! error extension }
  write(pi); {! error extension }
  i := length('ab'); {! error extension }
  i := high(i); {! error extension }
  write(stderr, 1); {! error unknown-name }
end.
