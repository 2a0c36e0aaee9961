{ Reads a name and three marks from each line, and prints the class in order of merit.
  The name fills the first 12 columns. }
program Grades;

const
  MostStudents = 40;
  Exams = 3;

type
  Student = record
    name: string[12];
    average: real
  end;

var
  students: array[1..MostStudents] of Student;
  count, i: integer;

procedure ReadStudent(var who: Student);
var
  exam, mark, total: integer;
begin
  read(who.name);
  total := 0;
  for exam := 1 to Exams do
  begin
    read(mark);
    total := total + mark
  end;
  readln;
  who.average := total / Exams
end;

{ One step of insertion sort: those with a lower average move down to make room. }
procedure Rank(newcomer: Student);
var
  place: integer;
begin
  count := count + 1;
  place := count;
  while (place > 1) and (students[place - 1].average < newcomer.average) do
  begin
    students[place] := students[place - 1];
    place := place - 1
  end;
  students[place] := newcomer
end;

function Letter(average: real): char;
begin
  case round(average) of
    90..100: Letter := 'A';
    75..89: Letter := 'B';
    60..74: Letter := 'C';
  else
    Letter := 'F'
  end
end;

var
  next: Student;

begin
  count := 0;
  while not eof and (count < MostStudents) do
  begin
    ReadStudent(next);
    Rank(next)
  end;
  for i := 1 to count do
    with students[i] do
      writeln(i:2, '. ', name, average:6:1, Letter(average):3)
end.
