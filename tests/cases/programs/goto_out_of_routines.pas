{ A goto leaves any number of calls, lands in the right activation, and keeps what was assigned. }
{$ifndef duet}{$modeswitch nonlocalgoto}{$endif}
program GotoOutOfRoutines;
label 1, finish;
var rounds, sum: integer; note: string;
procedure Dive(depth: integer);
var held: string;
begin
  held := note + '.'; note := held; sum := sum + depth;
  if depth = 0 then goto 1;
  Dive(depth - 1);
  writeln('never')
end;
function Search(level: integer): integer;
label found;
var i, steps: integer;
  procedure Visit(n: integer);
  begin
    steps := steps + 1;
    if n * n > 20 * level then goto found
  end;
begin
  steps := 0; result := -1;
  if level > 1 then write(Search(level - 1), ' ');
  for i := 1 to 100 do begin result := i; Visit(i) end;
  writeln('never');
found:
  result := result * 100 + steps
end;
procedure Stop;
begin
  goto finish
end;
begin
  rounds := 0; sum := 0; note := '';
1:
  rounds := rounds + 1;
  if rounds <= 3 then Dive(rounds);
  writeln(rounds, ' ', sum, ' ', note);
  writeln(Search(3));
  Stop;
  writeln('never');
finish:
  writeln('done')
end.
