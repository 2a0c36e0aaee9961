{$mode iso}
{ 6.4.3.3 and 6.6.5.3: variant parts, and new and dispose with tags. }
program variants(output);
const minus = -1;
type sign = -1..1; link = ^shape;
  shape = record
    id: integer;
    case kind: sign of
      minus, 0: (size: integer;);
      +1: (case round: boolean of true: (radius: real); false: (); );
  end;
  either = record case boolean of true: (i: integer); false: (c: char) end;
var p, q: link; e: either; s, t: shape; c: char;
  log: record case open: boolean of true: (f: text); false: (count: integer) end;

function made: link; var p: link; begin new(p); made := p end;

begin
  new(p, minus); p^.kind := 0; p^.size := 5;
  p^.kind := -1;  { the same variant, so its fields stay }
  writeln(p^.size:1); dispose(p, 0);
  new(p, 1, true); with p^ do begin kind := 1; round := true; radius := 1.5 end;
  writeln(p^.radius:3:1); dispose(p, 1, true);
  new(p, 1); p^.kind := 1; p^.round := true; p^.round := false; q := p; dispose(q, 1);
  new(p); p^.id := 3; p^.kind := 0; p^.size := 4; s := p^; dispose(p);
  t := s; s.kind := 1; writeln(t.id:1, t.size:2);
  dispose(made);
  e.i := 1; e.c := 'c'; writeln(e.c);
  log.open := false; log.count := 1;
  log.open := true; rewrite(log.f); writeln(log.f, 'f'); reset(log.f); read(log.f, c);
  log.open := false; log.count := 2; writeln(c, log.count:1)
end.
