{ Each wrong declaration gives one error, and its uses give none. }
type
  Point = record x, y: integer end;
  Shade = Colour; {! error unknown-name }
  Link = ^Nod; {! error unknown-name } {! unlike: Free Pascal reports it where the section ends }
  Twice = record
    size: char;
    size: real {! error duplicate-name }
  end;
  Note = record
    case boolean of
      true: (words: ansistring) {! error bad-type }
  end;
const
  Days: array[1..3] of integer = ('Mon', 'Tue', 'Wed'); {! error type-mismatch }
  Limit: Count = 3; {! error unknown-name }
var
  logs: file of text; {! error bad-type } {! unlike: Free Pascal allows a file of files }
  notes: file of Note;
  p: Point;
  t: Twice;
  head: Link;
  n: integer;

procedure Log(f: text); {! error bad-type }
begin
  writeln(f, 'a line')
end;

procedure Turn(way: (left, right)); {! error bad-type }
begin
  if way = left then writeln('left')
end;

procedure Pair(a: integer; a: char); {! error duplicate-name }
begin
  a := 'a';
  a := 1
end;

procedure Sum(a: array[first..last: integer] of Money); {! error unknown-name }
begin
  for n := first to last do writeln(a[n])
end;

procedure Draw(n: integer); forward;
procedure Draw(n, m: integer); {! error heading-mismatch }
begin
end;

function Half(n: integer): integer;
begin
  Half := n div 2
end;
function Half(r: real): real; {! error not-supported }
begin
  Half := r / 2
end;

begin
  rewrite(logs);
  write(logs, p);
  read(logs, p, missing); {! error unknown-name }
  rewrite(notes);
  t.size := 'a';
  t.size := 1.5;
  new(head);
  n := head^.value + Days[1];
  for n in Shade do writeln(n);
  case n of
    Limit: Log(output)
  end;
  Turn(right);
  Pair(1, 'a');
  Draw(1);
  Draw(1, 2)
end.
