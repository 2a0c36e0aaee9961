{$mode iso}
{ 6.1.6, 6.2.1 and 6.8.1: labels, and where a goto may land. }
program labels(output);
label 8, 9;
var i: integer;
procedure toolarge; label 10000; {! error extension }
  begin 10000: end;
procedure repeated; label 1, 01; {! error bad-label }
  begin 1: end;
procedure unplaced; label 1; {! error bad-label }
  begin end;
procedure undeclared; begin
  1: ; {! error bad-label }
  goto 2 {! error bad-label }
end;
procedure placedtwice; label 1; begin 1: ;
  1: end; {! error bad-label }
procedure notitsown; begin
  8: end; {! error bad-label }
procedure intocompound; label 1; begin
  goto 1; {! error bad-goto }
  begin 1: end end;
procedure intoloop; label 1; begin
  while false do 1: ;
  goto 1 end; {! error bad-goto }
procedure intorepeat; label 1; begin
  goto 1; {! error bad-goto }
  repeat 1: until true end;
procedure acrossif; label 1; begin
  if true then goto 1 {! error bad-goto }
  else 1: end;
procedure acrosscase; label 1; begin
  case i of 1: goto 1; {! error bad-goto }
    2: 1: end end;
procedure intowith; label 1; var r: record end; begin
  goto 1; {! error bad-goto }
  with r do 1: end;
procedure intoouter; begin
  goto 9 end; {! error bad-goto }
begin
  8: begin 9: end
end.
