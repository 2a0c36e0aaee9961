{ Emptying an 'out' argument does not take away what an earlier argument was given. }
{! differs: arguments are evaluated left to right }
{$H+}
program OutAfterValue;
type Numbers = array of integer;
var s: string; a: Numbers;

procedure Replace(const old: string; out fresh: string);
begin
  fresh := stringofchar('z', length(old)); writeln(old)
end;

procedure Renew(old: Numbers; out fresh: Numbers);
begin
  setlength(fresh, 3); writeln(length(old), ' ', old[0])
end;

function Lengthen: string;
begin
  s := s + '!'; Lengthen := '?'
end;

begin
  s := stringofchar('a', 4); Replace(s, s); writeln(s);
  setlength(a, 3); a[0] := 7; Renew(a, a); writeln(a[0]);
  s := s + Lengthen; writeln(s)
end.
