{! differs: what Free Pascal does depends on the bytes before the variable }
var p: ^integer; n: integer;
begin
  writeln('before');
  p := @n;
  dispose(p); {! fault 204: did not come from 'new' }
  writeln('after')
end.
