{$mode iso}
program d41(output);
var f: text;
begin
  writeln('before');
  writeln(eoln(f)) {! fault 103: the file is not open: call 'reset' first }
end.
