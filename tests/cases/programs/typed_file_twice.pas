{ What one variable has written to a typed file, another can read before the first is closed. }
program TypedFileTwice;
var f, g: file of integer; n: integer;
begin
  assign(f, 'numbers'); rewrite(f); write(f, 4, 5, 6);
  assign(g, 'numbers'); reset(g); read(g, n); writeln(filesize(g), ' ', n)
end.
