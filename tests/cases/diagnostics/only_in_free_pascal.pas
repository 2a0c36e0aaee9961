{! differs: Free Pascal has these }
var row: array of byte; fixed: array[1..2] of byte = (1, 2);
begin
  row := fixed; {! error type-mismatch }
  row[0] := sum(fixed); {! error not-supported: Free Pascal's 'sum' }
  row[0] := mean(fixed); {! error not-supported: Free Pascal's 'mean' }
  row[0] := system.abs(1); {! error not-supported: write 'abs' alone }
  exitcode := 1 {! error not-supported: Free Pascal's 'exitcode' }
end.
