{$mode iso}
program d58(output);
var i: integer;
begin
  i := 0;
  writeln('before');
  writeln(1.5:4:i) {! fault 201: a number of decimals must be at least 1, but this one is 0 }
end.
