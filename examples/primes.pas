{ The primes below 100, by the sieve of Eratosthenes. }
program Primes;

const
  Limit = 100;

var
  composite: array[2..Limit] of boolean;
  n, multiple, found: integer;

begin
  for n := 2 to Limit do
    composite[n] := false;
  found := 0;
  for n := 2 to Limit do
    if not composite[n] then
    begin
      write(n:4);
      found := found + 1;
      if found mod 10 = 0 then
        writeln;
      multiple := n * n;
      while multiple <= Limit do
      begin
        composite[multiple] := true;
        multiple := multiple + n
      end
    end;
  writeln;
  writeln(found, ' primes below ', Limit)
end.
