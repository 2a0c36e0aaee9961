{! differs: Free Pascal has these }
var row: array of byte; fixed: array[1..2] of byte = (1, 2);
begin
  row := fixed; {! error type-mismatch }
  runerror(1) {! error not-supported: Free Pascal's 'runerror' }
end.
