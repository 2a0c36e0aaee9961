program LibraryConversions;
uses sysutils;
const Texts: array[1..10] of string = ('42', ' -7', '7 ', '$ff', '3000000000', '2.5', '1e3', '', 'x', 'True');
var
  { Its fields are not aligned. }
  r: packed record first: char; n: integer; big: int64; x: real; s: single; last: char end;
  t: string; b: boolean;
begin
  r.first := '<'; r.last := '>';
  for t in Texts do
  begin
    write(quotedstr(t):12, trystrtoint(t, r.n):6, r.n:12, trystrtoint64(t, r.big):6, r.big:11);
    writeln(trystrtofloat(t, r.x):6, r.x:13:1, trystrtofloat(t, r.s):6, r.s:13:1, ' ', r.first, r.last);
    b := false;
    writeln(strtoint64def(t, -1):12, strtofloatdef(t, -1):13:1, strtobooldef(t, false):6, trystrtobool(t, b):6, b:6)
  end;
  writeln(strtoint64('-9000000000'), ' ', strtobool('FALSE'), ' ', strtobool('0'), ' ', strtobool('-1'));
  for b in boolean do writeln(booltostr(b), ' ', booltostr(b, true), ' ', booltostr(b, 'yes', 'no'));
  r.n := -300; r.big := -300;
  writeln(inttohex(255, 4), ' ', inttohex(4096, 2), ' ', inttohex(0, 0), ' ', inttohex(r.n, 2), ' ', inttohex(r.big, 2));
  writeln(inttohex(5), ' ', inttohex(300), ' ', inttohex(r.n + 301))
end.
