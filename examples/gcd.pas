{ Euclid's algorithm: small enough to follow through every phase of the compiler. }
program Gcd;

var
  a, b, rest: integer;

begin
  a := 1071;
  b := 462;
  while b <> 0 do
  begin
    rest := a mod b;
    a := b;
    b := rest
  end;
  writeln('The greatest common divisor is ', a)
end.
