{$mode iso}
program d02(output);
var r: record case tag: boolean of true: (i: integer); false: (c: char) end;
begin
  r.tag := true;
  writeln('before');
  r.c := 'x' {! fault 201: the field 'c' belongs to a variant that is not active }
end.
