{ Pointers that are followed before any path has set them. None of these routines is run. }
type
  Link = ^Node;
  Node = record value: integer; next: Link end;
  Queue = record count: integer; first, last: Link end;
var spare, top: Link;

procedure UnderIfInLoop;
var p, head: Link; i: integer;
begin
  head := nil;
  for i := 1 to 5 do
    if odd(i) then
    begin
      p^.value := i; {! warning unset-pointer: 'p' can be followed here }
      p^.next := head;
      head := p
    end;
  p := head
end;

procedure NewComesTooLate;
var p: Link; i: integer;
begin
  for i := 1 to 5 do
    case i of
      1: begin p^.value := i; new(p) end; {! warning unset-pointer }
      2: writeln
    end
end;

procedure SetOnlyFromItself(n: integer);
var p: Link; i, j: integer;
begin
  for i := 1 to n do
    for j := 1 to n do p := p^.next {! warning unset-pointer }
end;

procedure SetInTheOtherBranch(n: integer);
var p: Link;
begin
  if n > 0 then new(p)
  else with p^ do value := n {! warning unset-pointer }
end;

procedure SetOnAPathThatLeaves(n: integer);
var p, q: Link; i: integer;
begin
  if n = 0 then begin new(p); exit end;
  p^.value := n; {! warning unset-pointer: 'p' }
  for i := 1 to n do
  begin
    if i = 3 then begin new(q); break end;
    if i = 2 then q^.value := i {! warning unset-pointer: 'q' }
  end
end;

procedure InAMenu;
var p, head: Link; choice: integer;
begin
  head := nil;
  repeat
    readln(choice);
    if choice = 0 then break;
    if choice = 1 then
    begin
      p^.next := head; {! warning unset-pointer: 'p' }
      head := p
    end
    else p := head
  until false
end;

procedure OnlyTheCountIsSet;
var q: Queue;
begin
  q.count := 0;
  q.first^.value := 1 {! warning unset-pointer: a pointer in 'q' }
end;

procedure Fill(var p: Link);
begin
  p^.value := 0
end;

procedure ThroughAVarParameter;
var p: Link;
begin
  Fill(p) {! warning unset-pointer: 'p' can be followed in this call }
end;

procedure ThroughANestedRoutine;
var p: Link;
  procedure Make; begin new(p) end;
  procedure Use; begin p^.value := 1 end;
  procedure UseTwice; begin Use; Use end;
begin
  UseTwice; {! warning unset-pointer: in this call }
  Make
end;

function Made(n: integer): Link;
begin
  if n = 0 then Made := nil
  else result^.value := n; {! warning unset-pointer: the result of 'Made' }
  Made := nil
end;

procedure Push(n: integer);
begin
  if n > 0 then begin spare^.value := n; spare^.next := top; top := spare end
end;

procedure Pop;
begin
  spare := top;
  top := top^.next
end;

begin
  top := nil;
  Push(1); {! warning unset-pointer: 'spare' can be followed in this call }
  Pop
end.
