{$mode iso}
program d43(output);
procedure p(first: boolean);
var i: integer;
begin
  if first then i := 1 else writeln(i) {! fault 201: 'i' is undefined }
end;
begin
  p(true);
  writeln('before');
  p(false)
end.
