{! differs: Free Pascal has no such check } {! options --check-unset }
var sum, i: integer;
procedure Add;
begin
  sum := sum + i {! fault 201: 'sum' is undefined }
end;
begin
  writeln('before');
  for i := 1 to 3 do Add
end.
