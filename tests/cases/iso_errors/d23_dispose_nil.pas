{$mode iso}
program d23(output);
var p: ^integer;
begin
  p := nil;
  writeln('before');
  dispose(p) {! fault 216: this pointer is nil }
end.
