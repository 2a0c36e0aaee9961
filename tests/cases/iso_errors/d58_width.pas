{$mode iso}
program d58(output);
var i: integer;
begin
  i := 0;
  writeln('before');
  writeln('a':i) {! fault 201: a width must be at least 1, but this one is 0 }
end.
