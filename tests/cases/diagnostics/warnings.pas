var
  i, sum, maybe: integer;
  spare: real; {! warning unused-variable }
  point: record x, y: integer end;
function Lost(n: integer): integer; {! warning unset-result }
begin
  writeln(n)
end;
function Product(n: integer): integer;
var k: integer;
begin
  for k := 1 to n do
    Product := Product * k {! warning unset-variable: the result of }
end;
procedure Follow;
var p: ^integer;
begin
  p^ := 1 {! warning unset-variable }
end;
begin
  for i := 1 to 3 do
    sum := sum + i; {! warning unset-variable }
  inc(maybe); {! warning unset-variable }
  writeln(sum, Lost(1), Product(2), point.x) {! warning unset-variable }
end.
