{$mode iso}
{ 6.8.1 and 6.8.2.4: goto, within a block and out of routines. }
program jumps(output);
label 1, 2, 3, 4, 5, 6;
type cell = record n: integer end;
var i, count: integer; p: ^cell;

procedure dive(n: integer);
var scratch: text;
begin
  rewrite(scratch); count := count + 1;
  if n = 0 then goto 1;
  dive(n - 1); write('never')
end;

{ The goto lands in the activation that named `escape`, which is not the newest. }
procedure level(n: integer; procedure leave);
label 1;
var mine: integer;
  procedure escape; begin mine := mine + 1; goto 1 end;
begin
  mine := 10 * n;
  if n = 2 then level(3, escape) else if n < 4 then level(n + 1, leave) else leave;
  write('after');
1: write(mine:3)
end;

procedure unused; begin end;

function found: integer;
label 1;
  procedure search; begin found := 8; goto 1 end;
begin found := 0; search; found := 9; 1: end;

function abandoned: integer; begin goto 2; abandoned := 0 end;
procedure third; begin if i = 3 then goto 3 end;
procedure release(var n: integer); begin goto 4 end;

begin
  count := 0; dive(50);
1: writeln(count:1);
  level(1, unused); writeln(found:2);
  count := 1 + abandoned;
2: writeln(count:1);
  for i := 1 to 5 do third;
3: writeln(i:1);  { a loop left by goto keeps its variable }
  new(p); with p^ do release(n);
4: dispose(p);  { and the references that were left are gone }
  i := 0;
  if true then 5: begin i := i + 1; if i < 3 then goto 5 end;
  repeat
    i := i + 1; if odd(i) then goto 6;
    write(i:2);
  6: until i = 8;
  writeln
end.
