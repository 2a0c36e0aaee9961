var f, g: file of integer; t: text; x, y: integer; c: char;
begin
  assign(f, 'shared.dat'); rewrite(f); write(f, 1, 2);
  assign(g, 'shared.dat'); reset(g); read(g, x);
  seek(f, 1); write(f, 20, 30);
  read(g, y); writeln(x, ' ', y, ' ', filesize(g), ' ', eof(g));
  write(g, 31, 40); seek(f, 2); read(f, x, y); writeln(x, ' ', y, ' ', eof(f));
  seek(g, 1); truncate(g); writeln(filesize(f));
  rewrite(g); writeln(filesize(f));
  close(g);
  assign(t, 'shared.dat'); reset(t);
  seek(f, 0); write(f, 65); read(t, c); writeln(c);
  close(t); close(f); erase(f)
end.
