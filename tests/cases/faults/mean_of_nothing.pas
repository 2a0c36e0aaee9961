{! differs: there it is an exception, with status 217 }
uses math;
var marks: array of real;
begin
  writeln('before');
  writeln(mean(marks)) {! fault 207: an empty array has no mean }
end.
