{$mode iso}
program d25(output);
type r = record case boolean of true: (); false: () end;
var p: ^r; v: r;
begin
  new(p, true);
  writeln('before');
  v := p^ {! fault 201: a variable that 'new' made with tags cannot be used as a whole }
end.
