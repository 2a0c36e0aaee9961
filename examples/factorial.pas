{ 100! exactly, with its digits in a dynamic array that grows as the product does. }
program Factorial;

type
  Digits = array of byte;  { the least significant first }

procedure Multiply(var number: Digits; factor: integer);
var
  i, carry: integer;
begin
  carry := 0;
  i := 0;
  while (i < length(number)) or (carry > 0) do
  begin
    if i = length(number) then
      setlength(number, i + 1);
    carry += number[i] * factor;
    number[i] := carry mod 10;
    carry := carry div 10;
    inc(i)
  end
end;

var
  product: Digits;
  n: integer;

begin
  product := [1];
  for n := 2 to 100 do
    Multiply(product, n);
  writeln('100! has ', length(product), ' digits:');
  for n := high(product) downto 0 do
  begin
    write(product[n]);
    if n mod 60 = 0 then
      writeln
  end
end.
