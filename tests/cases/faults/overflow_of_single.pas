var x: real; s: single;
begin
  writeln('before');
  x := 1e200;
  s := x; {! fault 205: real overflow }
  writeln('after')
end.
