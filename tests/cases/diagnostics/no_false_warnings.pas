{ Every variable here is set before it is read, though not always where it is easy to see. }
label 1, 2;
type Point = record x, y: integer end;
var
  i, previous, byRoutine, byArgument, byPointer, late, code, parsed, inner, last: integer;
  nowhere: ^Point;
  first, done: boolean; at: ^integer; p: Point; cleared, sized: array[1..3] of byte;
  grown: array of integer; s, spelt: string; long: ansistring; f: text;
procedure Prepare; begin byRoutine := 1 end;
procedure Fetch(var n: integer); begin n := 2 end;
function ByExit: integer; begin exit(3) end;
function ByArgumentToo: integer; begin Fetch(result) end;
function ByWith: Point; begin with result do begin x := 1; y := 2 end end;
function ByNested: integer;
  procedure Give; begin ByNested := 4 end;
begin
  Give
end;
begin
  first := true;
  for i := 1 to 3 do
  begin
    if not first then write(previous);
    if first or (previous > 0) then previous := i;
    first := false
  end;
  i := 0;
  repeat
    inc(i);
    case i of 1: inner := 5; 2: write(inner) end;
    done := i = 2
  until done;
  while (i = 2) or (last < 4) do begin inc(i); last := i end;
  i := sizeof(nowhere^);
  Prepare; Fetch(byArgument); at := @byPointer; at^ := 6;
  with p do begin x := 7; y := x end;
  fillchar(cleared, sizeof(cleared), 0); val('8', parsed, code); str(9, spelt); setlength(s, 0);
  assign(f, ''); long := long + 'x';
  goto 2;
1:
  writeln(late, byRoutine, byArgument, byPointer, p.y, cleared[1], high(sized), parsed, code, spelt, s);
  writeln(long, length(grown), ByExit, ByArgumentToo, ByWith.y, ByNested);
  exit;
2:
  late := 0;
  goto 1
end.
