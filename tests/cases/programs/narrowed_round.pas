{ A cast keeps the low 32 bits of what round gives, even if nothing else uses the rest. }
var x: double; n: integer; low_bits: array[1..2] of integer;
begin
  read(n, x);
  low_bits[n] := integer(round(x));
  read(x);
  low_bits[n + 1] := integer(trunc(x));
  writeln(low_bits[1]);
  writeln(low_bits[2])
end.
