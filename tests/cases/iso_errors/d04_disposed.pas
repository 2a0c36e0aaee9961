{$mode iso}
program d04(output);
var p, q: ^integer;
begin
  new(p);
  q := p;
  dispose(p);
  writeln('before');
  q^ := 1 {! fault 216: this pointer's variable has been disposed of }
end.
