{ Records have Free Pascal's sizes and offsets, and variants overlay each other. }
program RecordLayouts;
type
  Kind = (circle, box);
  Padded = record a: char; b: integer; c: char; d: real; e: word end;
  Tight = packed record a: char; b: integer; c: char; d: real; e: word end;
  Mixed = record flag: boolean; name: string[6]; k: Kind; s: set of 0..7; t: set of char; x: single end;
  Nested = record a: byte; inner: record b: byte; c: int64 end; d: array[1..3] of word end;
  TightNested = packed record a: byte; inner: record b: byte; c: int64 end; p: Padded end;
  Shape = record
    id: byte;
    case form: Kind of
      circle: (radius: real);
      box: (w, h: word; case filled: boolean of true: (shade: integer); false: ())
  end;
  Overlay = record case integer of 0: (whole: cardinal); 1: (bytes: array[0..3] of byte); 2: (x: single) end;
  Small = record a: byte; case boolean of true: (b: byte); false: (c: word) end;
  WithSet = record a: byte; s: set of char; b: byte; e: circle..box; z: packed array[1..3] of boolean end;
  Empty = record end;
const
  Origin: Shape = (id: 1; form: box; w: 3; h: 4; filled: true; shade: 9);
var
  p: Padded; t: Tight; m: Mixed; s, copied: Shape; o: Overlay; n: Nested; ws: WithSet; sm: Small;
function Gap(a, b: pointer): int64;
begin
  Gap := nativeuint(b) - nativeuint(a)
end;
procedure Bump(var n: integer; var x: real);
begin
  inc(n); x := x * 2
end;
begin
  writeln(sizeof(Padded), ' ', sizeof(Tight), ' ', sizeof(Mixed), ' ', sizeof(Nested), ' ', sizeof(TightNested));
  writeln(sizeof(Shape), ' ', sizeof(Overlay), ' ', sizeof(Small), ' ', sizeof(WithSet), ' ', sizeof(Empty));
  writeln(Gap(@p, @p.d), ' ', Gap(@t, @t.d), ' ', Gap(@m, @m.k), ' ', Gap(@m, @m.t), ' ', Gap(@m, @m.x));
  writeln(Gap(@s, @s.form), ' ', Gap(@s, @s.w), ' ', Gap(@s, @s.filled), ' ', Gap(@s, @s.shade), ' ', Gap(@n, @n.d));
  writeln(Gap(@ws, @ws.s), ' ', Gap(@ws, @ws.e), ' ', Gap(@sm, @sm.b));
  o.whole := $3F800000; writeln(o.x:0:1, ' ', o.bytes[3]); o.bytes[3] := $40; writeln(o.x:0:1, ' ', o.whole);
  t.b := 5; t.d := 1.25; Bump(t.b, t.d); writeln(t.b, t.d:5:1);
  s := Origin; copied := s; with s do begin form := circle; radius := 2 end;
  with copied, o do writeln(form, w * h, shade, bytes[2], s.radius:4:1);
  fillchar(n, sizeof(n), 1); with n, inner do writeln(a, ' ', c, ' ', d[3]);
  writeln(Overlay(o.whole).bytes[3], ' ', cardinal(o))
end.
