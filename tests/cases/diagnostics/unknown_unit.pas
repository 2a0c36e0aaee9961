{ The names that the unit would have declared cause no further errors. }
uses crt, shapes; {! error unknown-unit }
begin
  DrawCircle(Radius)
end.
