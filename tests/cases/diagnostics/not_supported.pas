{! differs: Free Pascal has these features }
var p: pchar; {! error not-supported: C strings }
procedure Show(n: integer); begin end;
procedure Show(x: real); begin end; {! error not-supported: overloaded }
begin
  Show(1); Show(2.5)
end.
