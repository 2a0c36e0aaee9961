var x: real;
begin
  writeln('before');
  x := -1;
  x := ln(x); {! fault 207: 'ln' needs a number above zero, but was given -1 }
  writeln('after')
end.
