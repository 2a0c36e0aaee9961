{ Snake, with the unit crt. The arrow keys or w, a, s and d steer, and q ends the game. }
{! differs: Free Pascal's crt writes its control codes into a pipe too }
program Snake;

uses crt;

const
  Width = 30;
  Height = 15;
  Cells = Width * Height;

type
  Direction = (north, south, west, east);
  Point = record
    x, y: integer
  end;

const
  Step: array[Direction] of Point = ((x: 0; y: -1), (x: 0; y: 1), (x: -1; y: 0), (x: 1; y: 0));
  Opposite: array[Direction] of Direction = (south, north, east, west);

var
  body: array[1..Cells] of Point;  { the head first }
  size, score: integer;
  heading: Direction;
  food: Point;
  playing: boolean;

{ A cell is two columns wide, which makes it about square. The wall lies just outside the field. }
procedure Paint(x, y, colour: integer);
begin
  gotoxy(2 * x + 1, y + 1);
  textbackground(colour);
  write('  ')
end;

procedure Say(const message: string);
begin
  gotoxy(1, Height + 3);
  textbackground(black);
  textcolor(yellow);
  write(message, 'Score: ', score);
  clreol
end;

function OnSnake(p: Point): boolean;
var
  i: integer;
begin
  for i := 1 to size do
    if (body[i].x = p.x) and (body[i].y = p.y) then
      exit(true);
  OnSnake := false
end;

procedure DropFood;
begin
  repeat
    food.x := 1 + random(Width);
    food.y := 1 + random(Height)
  until not OnSnake(food);
  Paint(food.x, food.y, red)
end;

procedure Start;
var
  x, y: integer;
begin
  clrscr;
  for y := 0 to Height + 1 do
    for x := 0 to Width + 1 do
      if (x in [0, Width + 1]) or (y in [0, Height + 1]) then
        Paint(x, y, blue);
  size := 1;
  score := 0;
  body[1].x := 2;
  body[1].y := Height div 2;
  heading := east;
  playing := true;
  DropFood
end;

procedure Turn(towards: Direction);
begin
  if towards <> Opposite[heading] then
    heading := towards
end;

procedure Obey(key: char);
begin
  case key of
    'w': Turn(north);
    's': Turn(south);
    'a': Turn(west);
    'd': Turn(east);
    'q': playing := false;
    #0:  { an arrow sends #0 and then its code }
      case readkey of
        #72: Turn(north);
        #80: Turn(south);
        #75: Turn(west);
        #77: Turn(east)
      end
  end
end;

procedure Advance;
var
  head: Point;
  eats: boolean;
  i: integer;
begin
  head.x := body[1].x + Step[heading].x;
  head.y := body[1].y + Step[heading].y;
  playing := (head.x in [1..Width]) and (head.y in [1..Height]) and not OnSnake(head);
  if not playing then
    exit;
  eats := (head.x = food.x) and (head.y = food.y);
  if eats then
    inc(size)
  else
    Paint(body[size].x, body[size].y, black);
  for i := size downto 2 do
    body[i] := body[i - 1];
  body[1] := head;
  Paint(head.x, head.y, green);
  if eats then
  begin
    inc(score, 10);
    if size < Cells then DropFood else playing := false
  end
end;

begin
  randomize;
  cursoroff;
  Start;
  while playing do
  begin
    if keypressed then
      Obey(readkey);
    if playing then
    begin
      Advance;
      Say('Steer with the arrows; q quits. ');
      delay(150)
    end
  end;
  Say('Game over. ');
  normvideo;
  cursoron;
  writeln
end.
