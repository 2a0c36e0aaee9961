program P;
const Size = 2 * 8 + 1;
var
  primes: array[1..3] of byte = (2, 3, 5);
  half: real;
begin
  half := Size / 2;
  inc(primes[2], Size mod 5)
end.
