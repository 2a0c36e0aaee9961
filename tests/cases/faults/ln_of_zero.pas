var x: real;
begin
  writeln('before');
  x := 0;
  x := ln(x); {! fault 208: 'ln' needs a number above zero, but was given 0 }
  writeln('after')
end.
