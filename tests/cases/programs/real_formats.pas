{ Thousands of random reals in every format. Each line shows one sample and a hash of 100 values. }
program RealFormats;
var
  kind, line, k, width, decimals: integer; hash: int64; x: real; narrow: single; s: string;
procedure Absorb;
var c: char;
begin
  for c in s do hash := (hash * 131 + ord(c)) mod 1000000007
end;
function Sample: real;
var scale: real; k: integer;
begin
  scale := 1;
  for k := 1 to random(12) do scale := scale * 10;
  case kind of
    1: begin result := random(2000001) - 1000000; result := result / scale end;
    2: begin result := random(20001) * 10 + 5; result := result / scale end;
    3: begin result := random(1000000000); result := result * scale / 7 end;
    4: begin result := random(4097) - 2048; result := result / 64 end;
  else
    result := random(1000000000) + 1; scale := 1 + random(2) * 6.5 - 0.875;
    for k := 1 to random(300) do result := result * scale
  end
end;
begin
  randseed := 7;
  for kind := 1 to 5 do
    for line := 1 to 8 do
    begin
      hash := 0;
      for k := 1 to 100 do
      begin
        x := Sample; width := random(28); decimals := random(19);
        str(x, s); Absorb; str(x:width, s); Absorb; str(x:width:decimals, s); Absorb;
        str(x:0:decimals mod 4, s); Absorb;
        if kind < 5 then
        begin
          narrow := x; str(narrow, s); Absorb; str(narrow:width, s); Absorb;
          str(narrow:0:decimals, s); Absorb
        end
      end;
      writeln(hash:10, x, x:12)
    end;
  x := 0; writeln(x, x:0:0, x:8:3, -x:5:1, x:1); x := -0.001; writeln(x:0:2, x:6:0, x:10);
  narrow := 194985; write(narrow:8); narrow := 13.9365; write(narrow:11);
  narrow := 0.00015005; writeln(narrow:10:7);
  x := 9.9996; writeln(x:0:3, x:9, x:0:0); x := 1e300; writeln(x:0:2, 1 / x:0:5); x := 1e22; writeln(x:0:1)
end.
