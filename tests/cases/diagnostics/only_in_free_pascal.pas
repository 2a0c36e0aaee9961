{! differs: Free Pascal has these }
var row: array of byte; fixed: array[1..2] of byte = (1, 2);
begin
  row := fixed; {! error type-mismatch }
  row[0] := comparevalue(1, 2); {! error not-supported: Free Pascal's 'comparevalue' }
  row[0] := system.abs(1); {! error not-supported: write 'abs' alone }
  decimalseparator := ',' {! error not-supported: Free Pascal's 'decimalseparator' }
end.
