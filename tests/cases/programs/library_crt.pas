{! differs: Free Pascal writes control codes into a pipe }
program LibraryCrt;
uses crt;
begin
  textmode(co80); cursorbig;
  writeln(windminx, ' ', windminy, ' ', windmaxx, ' ', windmaxy);
  window(11, 5, 40, 9); gotoxy(3, 2); delline; insline;
  writeln(wherex * 10 + wherey, ' ', lo(windmin), ' ', hi(windmin), ' ', lo(windmax), ' ', hi(windmax))
end.
