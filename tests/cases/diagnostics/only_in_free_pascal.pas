{! differs: Free Pascal has these }
var row: array of byte; fixed: array[1..2] of byte = (1, 2);
begin
  row := fixed; {! error type-mismatch }
  row[0] := hi(258); {! error not-supported: Free Pascal's 'hi' }
  row[0] := swap(row[0]); {! error not-supported: Free Pascal's 'swap' }
  row[0] := system.abs(1); {! error not-supported: write 'abs' alone }
  runerror(1) {! error not-supported: Free Pascal's 'runerror' }
end.
