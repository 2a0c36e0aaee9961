{! differs: Free Pascal has no such check } {! options --check-unset }
function Positive(n: integer): boolean; {! warning unset-result }
begin
  if n > 0 then Positive := true
end;
begin
  writeln('before');
  if Positive(1) then
    writeln(Positive(0)) {! fault 201: the result of 'Positive' is undefined }
end.
