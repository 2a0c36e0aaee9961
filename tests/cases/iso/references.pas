{$mode iso}
{ 6.5 and 6.8.3.9: programs that come close to an error or a threat, and commit none. }
program references(output);
type link = ^cell; cell = record n: integer; next: link end; row = array [1..2] of char;
var v: record case tag: boolean of true: (n: integer); false: () end;
  p: link; rows: ^row; f: file of integer; i: integer; fields: record i: integer end;
  tight: packed record target: ^integer; c: char; f: text end;

procedure sametag(var n: integer); begin v.tag := true; n := 1 end;
procedure copied(c: cell); begin dispose(p); write(c.n:2) end;
procedure copiedrow(r: array [low..high: integer] of char); begin dispose(rows); write(r[low]:2) end;
procedure moveon(n: integer); begin get(f); write(n:2) end;
procedure change(var n: integer); begin n := 4 end;
procedure anotheri; begin with fields do i := 5 end;

begin
  v.tag := true; sametag(v.n); write(v.n:1);
  new(p); new(p^.next); with p^ do dispose(next);
  p^.n := 2; p^.next := nil; copied(p^);
  new(rows); rows^[1] := 'r'; rows^[2] := 's'; copiedrow(rows^);
  rewrite(f); write(f, 3); reset(f); moveon(f^);
  { What a packed pointer identifies is not packed, and required procedures take packed fields. }
  with tight do begin
    new(target); change(target^); rewrite(f); write(f, 'c'); reset(f); read(f, c);
    write(target^:2, c:2)
  end;
  for i := 1 to 2 do begin anotheri; with fields do i := i + 1 end;
  writeln(fields.i:2)
end.
