{$mode iso}
program d02(output);
var r: record case a: boolean of true: (case b: boolean of true, false: (c: char)); false: () end;
begin
  r.a := true;
  r.b := true;
  r.a := false;
  writeln('before');
  r.c := 'x' {! fault 201: the field 'c' belongs to a variant that is not active }
end.
