{! differs: Free Pascal has no such check } {! options --check-unset }
var counts: array[char] of integer;
begin
  writeln('before');
  counts['a'] := 0;
  inc(counts['b']) {! fault 201: 'counts['b']' is undefined }
end.
