{ Free Pascal aligns a packed record as strictly as its fields allow. }
type
  Wide = packed record n: integer; c: char end;
  Skewed = packed record c: char; n: integer end;
  Even = packed record c, d: char; n: integer end;

  Moved = record c: char; w: Wide end;
  Padded = record w: Wide end;
  MovedByTwo = record c: char; e: Even; d: char end;
  InArray = record c: array[1..3] of char; w: array[1..1] of Wide end;
  InVariant = record
    n: integer;
    c: char;
    case boolean of
      true: (w: Wide);
      false: (d: char)
  end;
  InPacked = packed record c: char; m: Moved end;

  NotAligned = record c: char; s: Skewed end;
  Coincides = record n: integer; w: Wide end;
  AllPacked = packed record c: char; w: Wide end;
  TwoMoved = array[1..2] of Moved;
  TwoWide = array[1..2] of Wide;
var
  f1: file of Moved; {! warning file-layout: all the records in the type 'packed' }
  f2: file of Padded; {! warning file-layout }
  f3: file of MovedByTwo; {! warning file-layout }
  f4: file of InArray; {! warning file-layout }
  f5: file of InVariant; {! warning file-layout }
  f6: file of InPacked; {! warning file-layout }
  f7: file of TwoMoved; {! warning file-layout }
  g1: file of NotAligned;
  g2: file of Coincides;
  g3: file of AllPacked;
  g4: file of TwoWide;
begin
  assign(f1, 'f'); assign(f2, 'f'); assign(f3, 'f'); assign(f4, 'f');
  assign(f5, 'f'); assign(f6, 'f'); assign(f7, 'f');
  assign(g1, 'g'); assign(g2, 'g'); assign(g3, 'g'); assign(g4, 'g');
  writeln(sizeof(NotAligned), ' ', sizeof(Coincides), ' ', sizeof(AllPacked))
end.
