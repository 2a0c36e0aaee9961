var n: integer; s: string;
begin
  writeln('before');
  n := 0;
  s := 'ação'; n := length(s) div n; {! fault 200: division by zero }
  writeln('after')
end.
