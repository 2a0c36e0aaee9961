{ With no "uses math", this max is a variable that has not been declared. }
var n: integer;
begin
  max := -1; {! error unknown-name: 'max' is not declared }
  readln(n);
  if n > max then max := n
end.
