{$mode iso}
program d43(output);
var f: file of integer;
begin
  rewrite(f);
  write(f, 1);
  reset(f);
  get(f);
  writeln('before');
  writeln(f^) {! fault 201: 'f^' is undefined: it has not been given a value }
end.
