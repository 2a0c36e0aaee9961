{$mode iso}
program d02(output);
var r: record case tag: boolean of true: (i: integer); false: (c: char) end;
procedure p(var n: integer);
begin
  r.tag := false {! fault 201: the variant changes while }
end;
begin
  r.tag := true;
  writeln('before');
  p(r.i)
end.
