{$mode iso}
program d03(output);
var p: ^integer;
begin
  p := nil;
  writeln('before');
  p^ := 1 {! fault 216: this pointer is nil }
end.
