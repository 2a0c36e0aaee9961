{ Value parameters that were meant to be var parameters. }
type
  Row = array[1..3] of integer;
  Person = record code: integer; name: string end;
  Link = ^Node;
  Node = record value: integer; next: Link end;

procedure Swap(a, b: integer); {! warning lost-change: 'Swap' changes only its own copies of 'a' and 'b' }
var t: integer;
begin
  t := a; a := b; b := t
end;

procedure Exchange(var a, b: integer);
var t: integer;
begin
  t := a; a := b; b := t
end;

procedure HalfASwap(var a: integer; b: integer); {! warning lost-change: its own copy of 'b' }
begin
  Exchange(a, b)
end;

procedure Sort(r: Row; n: integer); {! warning lost-change: copy of 'r' }
var i: integer;
begin
  for i := 2 to n do
    if r[i - 1] > r[i] then Exchange(r[i - 1], r[i]);
  if n > 2 then Sort(r, n - 1)
end;

procedure Clear(r: array of integer); {! warning lost-change }
var i: integer;
begin
  for i := 0 to high(r) do r[i] := 0
end;

procedure Ask(n: integer); {! warning lost-change }
begin
  write('A number: ');
  readln(n)
end;

procedure AskPerson(p: Person); {! warning lost-change }
begin
  with p do
  begin
    readln(code);
    if code <> 0 then readln(name)
  end
end;

procedure AddUp(r: Row; total: integer); {! warning lost-change: copy of 'total' }
var i: integer;
begin
  for i := 1 to 3 do begin writeln(r[i]); inc(total, r[i]) end
end;

procedure Trim(s: string); {! warning lost-change }
begin
  while (s <> '') and (s[1] = ' ') do delete(s, 1, 1)
end;

procedure Push(head: Link; n: integer); {! warning lost-change: 'head' }
var p: Link;
begin
  new(p); p^.value := n; p^.next := head;
  head := p
end;

procedure Add(list: Link; n: integer); {! warning lost-change: 'list' }
begin
  if list = nil then begin new(list); list^.value := n; list^.next := nil end
  else Add(list^.next, n)
end;

function Pop(head: Link): integer; {! warning lost-change: 'head' }
begin
  Pop := head^.value;
  head := head^.next
end;

begin
end.
