{ Draws a little, and then reports each key. After "l" it reads a line, "f" faults and "q" quits. }
program Console;
uses crt;
var key: char; line: string; zero: integer = 0;
begin
  clrscr;
  gotoxy(10, 3); textcolor(yellow); textbackground(blue); write('Hello');
  write(wherex, ',', wherey);
  normvideo; window(5, 5, 12, 6); write('wrapped in a window'); window(1, 1, screenwidth, screenheight);
  gotoxy(1, 8); write('erased text'); gotoxy(7, 8); clreol;
  gotoxy(1, 9); textcolor(lightred); cursoroff;
  writeln(screenwidth, 'x', screenheight, ' ', textattr, ' ', keypressed, ' ready');
  repeat
    key := readkey;
    write('<', ord(key), '>');
    if key = 'l' then begin readln(line); write('[', line, ']') end;
    if key = 'f' then write(1 div zero)
  until key = 'q'
end.
