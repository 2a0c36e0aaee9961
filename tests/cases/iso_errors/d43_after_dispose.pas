{$mode iso}
program d43(output);
var p, q: ^integer; {! warning unused-variable }
begin
  new(p);
  dispose(p);
  writeln('before');
  if p = nil then writeln {! fault 201: 'p' is undefined }
end.
