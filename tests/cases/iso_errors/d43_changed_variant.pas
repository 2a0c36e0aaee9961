{$mode iso}
program d43(output);
var r: record case tag: boolean of true: (i: integer); false: (k: integer) end;
begin
  r.tag := true;
  r.i := 1;
  r.tag := false;
  writeln('before');
  writeln(r.k) {! fault 201: 'r.k' is undefined: it has not been given a value }
end.
