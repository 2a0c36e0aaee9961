{$mode iso}
program d38(output);
var hue: (red, green);
begin
  hue := green;
  writeln('before');
  writeln(ord(succ(hue))) {! fault 201: the value 2 is outside the range red..green }
end.
