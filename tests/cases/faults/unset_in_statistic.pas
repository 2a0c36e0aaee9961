{! options --check-unset } {! differs: Free Pascal has no such check }
uses math;
var marks: array[1..3] of integer;
begin
  marks[1] := 1; marks[2] := 2;
  writeln('before');
  writeln(maxvalue(marks)) {! fault 201: an element of this array }
end.
