{ break, continue, exit, case and for at their edges. }
program ControlFlow;
label again, out;
type Suit = (clubs, diamonds, hearts, spades);
var i, j, n: integer; s: Suit; b: boolean; big: int64; c: char; calls: integer;
function Noted(value: boolean): boolean;
begin
  inc(calls); Noted := value
end;
function Limit: integer;
begin
  inc(calls); Limit := 3
end;
function Grade(n: int64): char;
begin
  case n of
    low(int64)..-1: Grade := '-';
    0: exit('0');
    1, 3, 5..9: Grade := 's';
    10..5000000000: Grade := 'm';
  otherwise
    Grade := '?'; Grade := upcase('l')
  end
end;
begin
  for i := 1 to 4 do
  begin
    if i = 2 then continue;
    j := 0;
    repeat
      inc(j);
      if j = 2 then continue;
      case j of 4: break end;
      write(i, j, ' ')
    until j >= i
  end;
  for i := 10 downto 1 do if i * i < 30 then break;
  writeln(i);
  calls := 0; n := 3;
  for i := 1 to n do begin n := 10; write(i) end;
  for i := Limit downto Limit - 2 do write(i);
  i := 2; for i := i + 1 to i + 3 do write(i);
  writeln(' ', calls);
  for s := high(Suit) downto low(Suit) do write(s, ' ');
  for b := false to true do write(b, ' ');
  for c := #254 to #255 do write(ord(c), ' ');
  for big := high(int64) - 1 to high(int64) do write(big mod 10);
  writeln;
  for big in [0, 2, 7, 200] do write(Grade(big), Grade(big - 3), Grade(big * 1000000000));
  case n > 5 of true: if n = 0 then write('a') else write('b'); false: end;
  case n of 1: write('one'); 2: ; else end;
  writeln;
  calls := 0; b := Noted(false) and Noted(true); b := Noted(true) or Noted(true); write(calls);
  {$B+} b := Noted(false) and Noted(true); b := Noted(true) or Noted(true); {$B-}
  writeln(calls, b xor true, false < true);
  i := 0;
again:
  inc(i);
  while true do if i < 3 then goto again else goto out;
out:
  writeln(i);
  exit;
  writeln('never')
end.
