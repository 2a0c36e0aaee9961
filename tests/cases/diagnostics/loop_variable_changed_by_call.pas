var i, j: integer;

procedure Later; forward;

procedure Line;
begin
  for i := 1 to 10 do write('-')
end;

procedure Heading;
begin
  Line
end;

procedure Own;
var i: integer;
begin
  for i := 1 to 10 do write('-')
end;

procedure Permute(n: integer);
begin
  for j := 1 to n do Permute(n - 1) {! warning for-variable-changed: give 'Permute' a variable }
end;

procedure Nest(n: integer);
var k: integer;
  procedure Reset_k; begin k := 0 end;
begin
  Reset_k;
  for k := 1 to n do Nest(n - 1);
  for k := 1 to n do Reset_k {! warning for-variable-changed }
end;

procedure Early;
begin
  for i := 1 to 3 do Later {! warning for-variable-changed: calling 'Later' }
end;

procedure Later;
begin
  inc(i)
end;

begin
  for i := 1 to 3 do {! warning for-variable-changed: calling 'Heading' in it can change 'i' }
  begin
    Heading;
    Line
  end;
  for i := 1 to 3 do Own;
  for j := 1 to 3 do Line
end.
