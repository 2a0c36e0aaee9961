{! differs: Free Pascal has no such check } {! options --check-unset }
var marks: array[1..3] of real; i: integer;
begin
  writeln('before');
  marks[1] := 1;
  for i := 1 to 2 do
    marks[3] := marks[i] {! fault 201: 'marks[i]' is undefined }
end.
