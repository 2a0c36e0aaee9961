{! differs: Free Pascal finds out only when the program runs }
type Huge = array[1..1000000000] of int64;
procedure ByValue(h: Huge); {! error too-large }
begin h[1] := 0 end;
procedure ByReference(var h: Huge);
begin h[1] := 0 end;
function Made: Huge; {! error too-large }
begin Made[1] := 0 end;
begin
end.
