{! differs: Free Pascal fails at the next use of a real }
var x: real; s: string; code: integer;
begin
  writeln('before');
  s := '1e999';
  val(s, x, code); {! fault 205: real overflow }
  writeln('after')
end.
