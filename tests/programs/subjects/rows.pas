{ Deletes a row of the whole screen, and inserts one in a window. }
program Rows;
uses crt;
var width, height, x: integer;
begin
  width := windmaxx; height := windmaxy;
  gotoxy(7, 3); delline;
  window(11, 5, 40, 9); gotoxy(2, 2); insline; x := wherex;
  write(width, 'x', height, ' ', x, ',', wherey, ' ready')
end.
