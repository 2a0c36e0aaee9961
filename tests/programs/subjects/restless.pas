{ Changes all that the unit crt can change in a terminal, changes it back, and then only watches
  the keyboard, without ever waiting. }
program Restless;
uses crt;
begin
  cursoroff; textcolor(yellow);
  window(1, 1, 10, 2); writeln('one'); writeln('two'); window(1, 1, screenwidth, screenheight);
  cursoron; normvideo;
  writeln(keypressed, ' ready');
  repeat until keypressed
end.
