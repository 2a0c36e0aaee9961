{$mode iso}
program d59(output, data);
var data: text;
begin
  writeln('before');
  reset(data) {! fault 102: no argument on the command line names the file 'data' }
end.
