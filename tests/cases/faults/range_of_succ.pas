var c: (red, blue);
begin
  writeln('before');
  c := blue;
  c := succ(c); {! fault 201: is outside the range red..blue }
  writeln('after')
end.
