type Colour = (red, green, blue);
  Spot = record case shade: Colour of red: (); green: (); blue: () end;
var t: array[1..3] of integer;

function NoElse(n: integer): integer; {! warning unset-result: can end without }
begin
  if n > 0 then NoElse := 1
end;

function ForgetsEqual(a, b: real): real; {! warning unset-result }
begin
  if a > b then ForgetsEqual := a else if b > a then ForgetsEqual := b
end;

function ForgetsBlue(c: Colour): char; {! warning unset-result }
begin
  case c of red: result := 'r'; green: result := 'g' end
end;

function NotFound(x: integer): integer; {! warning unset-result }
var i: integer;
begin
  for i := 1 to 3 do
    if t[i] = x then exit(i)
end;

function LeavesEarly(n: integer): ansistring; {! warning unset-result }
begin
  if n = 0 then exit;
  LeavesEarly := 'x'
end;

function MayNotLoop(n: integer): integer; {! warning unset-result }
begin
  while n > 0 do begin MayNotLoop := n; n := n div 2 end
end;

function DropsTheCall(n: integer): integer; {! warning unset-result }
begin
  if n = 0 then DropsTheCall := 1 else DropsTheCall(n - 1)
end;

{ The rest are right. }

function Opposites(a, b: real): real;
begin
  if a > b then Opposites := a;
  if b >= a then Opposites := b
end;

function Grade(n: integer): char;
begin
  if n < 5 then Grade := 'c'
  else if (n >= 5) and (n < 8) then Grade := 'b'
  else if n > 7 then Grade := 'a'
end;

function Parity(n: integer): boolean;
begin
  if n mod 2 = 0 then Parity := true;
  if n mod 2 = 1 then Parity := false
end;

function AllColours(c: Colour): char;
begin
  case c of red: result := 'r'; green..blue: result := 'g' end
end;

function SomeVariants(s: Spot): char;
begin
  case s.shade of red: result := 'r'; green: result := 'g' end
end;

procedure Fail;
begin
  writeln('no');
  halt(1)
end;

function OrFails(n: integer): integer;
begin
  if n > 0 then OrFails := n else Fail
end;

function UntilRight: integer;
var n: integer;
begin
  while true do
  begin
    read(n);
    if n > 0 then begin UntilRight := n; break end
  end
end;

function UntilFlag: integer;
var n: integer; done: boolean;
begin
  done := false;
  repeat
    read(n);
    if n > 0 then begin UntilFlag := n; done := true end
  until done
end;

function WhileFlag: integer;
var n: integer; done: boolean;
begin
  done := false;
  while not done do
  begin
    read(n);
    if n > 0 then begin WhileFlag := n; done := true end
  end
end;

function ByReading: integer;
begin
  read(result)
end;

function ByAnother: integer;
  procedure Inner; begin ByAnother := 1 end;
begin
  Inner
end;

begin
end.
