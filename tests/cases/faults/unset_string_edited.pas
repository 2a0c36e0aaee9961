{! differs: Free Pascal has no such check } {! options --check-unset }
var s: string[9];
procedure Cut;
begin
  delete(s, 1, 1) {! fault 201: 's' is undefined }
end;
begin
  writeln('before');
  Cut
end.
