{$mode iso}
program d19(output);
type r = record case tag: boolean of true: (i: integer); false: (c: char) end;
var p: ^r;
begin
  new(p, true);
  writeln('before');
  p^.tag := false {! fault 201: this is not the variant that 'new' made the variable with }
end.
