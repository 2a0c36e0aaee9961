program P;
procedure Q(n: integer; var c: char);
begin
  case n of
    1, 2: c := 'a';
    10..500: c := 'b'
  else
    c := 'c'
  end
end;
begin
end.
