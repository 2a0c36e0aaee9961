{ The names that the unit would have declared cause no further errors or warnings. }
uses shapes; {! error unknown-unit }
begin
  clrscr;
  DrawCircle(Radius)
end.
