var s: set of byte; n: integer;
begin
  writeln('before');
  s := []; n := 300;
  include(s, n); {! fault 201: the value 300 is outside }
  writeln('after')
end.
