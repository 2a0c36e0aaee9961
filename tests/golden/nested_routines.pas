program P;
procedure Outer;
var shared: integer;
  procedure Inner;
  begin
    shared := 1
  end;
begin
  Inner
end;
begin
end.
