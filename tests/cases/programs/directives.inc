{$define INCLUDED}
function Tripled(n: integer): integer;
begin
  Tripled := 3 * n
end;
