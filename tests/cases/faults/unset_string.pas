{! differs: Free Pascal has no such check } {! options --check-unset }
var names: array[1..2] of string;
begin
  writeln('before');
  names[1] := 'a';
  names[1] := names[1] + names[2] {! fault 201: 'names[2]' is undefined }
end.
