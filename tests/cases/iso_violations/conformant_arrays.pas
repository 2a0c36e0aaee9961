{$mode iso}
{ 6.6.3.7 and 6.6.3.8: conformant array parameters. }
program conformant(output);
type small = 1..5; row = array [1..3] of integer; colour = (red, green);
var a: row; b: array [1..3] of integer; tight: packed array [1..3] of integer;
  reals: array [1..3] of real; bychar: array [char] of integer; wide: array [0..9] of integer;
  grid: array [1..2] of row; smalls: array [1..3] of small; i: integer; files: array [1..2] of text;
  loose: array [1..3] of char; inpacked: packed record r: row end;
procedure sum(var v: array [low..high: integer] of integer); begin end;
procedure copy(v: array [low..high: integer] of integer); begin end;
procedure two(var v, w: array [low..high: integer] of integer); begin end;
procedure twocopies(v, w: packed array [low..high: integer] of char); begin end;
procedure few(var v: array [low..high: small] of integer); begin end;
procedure say(v: packed array [low..high: integer] of char); begin end;
procedure edit(var v: packed array [low..high: integer] of char); begin end;
procedure matrix(var v: array [a..b: integer; c..d: integer] of integer); begin
  copy(v[a]) {! error bad-argument }
end;
procedure change(var n: integer); begin end;
procedure fixed(var r: row); begin end;
procedure realbounds(var v: array [low..high: real] of integer); begin end; {! error bad-type }
procedure filecopies(v: array [low..high: integer] of text); begin end; {! error bad-type }
procedure inside(var v: array [low..high: integer] of integer; var w: array [l..h: integer] of integer);
  const first = low; {! error not-constant }
  type span = low..high; {! error not-constant } {! error not-constant }
  begin
    low := 1; {! error not-a-variable }
    change(high); {! error not-a-variable }
    read(low); {! error not-a-variable }
    for low := 1 to 2 do; {! error for-variable }
    case i of low: end; {! error not-constant }
    v := w; {! error type-mismatch }
    v := a; {! error type-mismatch }
    a := v; {! error type-mismatch }
    fixed(v); {! error bad-argument }
    copy(v); {! error bad-argument }
    two(v, w); {! error bad-argument }
  end;
procedure nostring(v, w: packed array [low..high: integer] of char);
  begin
    write(v); {! error extension }
    if v = w then i := 0; {! error bad-operands }
    v := 'abc'; {! error type-mismatch }
  end;
procedure takesfew(procedure p(var v: array [l..h: small] of integer)); begin end;
procedure takescopy(procedure p(v: array [l..h: integer] of integer)); begin end;
procedure takesloose(procedure p(v: array [l..h: integer] of char)); begin end;
procedure takesrow(procedure p(var v: row)); begin end;
begin
  sum(i); {! error bad-argument }
  sum(tight); {! error bad-argument }
  sum(reals); {! error bad-argument }
  sum(smalls); {! error bad-argument }
  sum(bychar); {! error bad-argument }
  sum(grid); {! error bad-argument }
  sum((a)); {! error not-a-variable }
  sum(inpacked.r); {! error bad-argument }
  matrix(a); {! error bad-argument }
  two(a, b); {! error bad-argument }
  twocopies('ab', 'abc'); {! error bad-argument }
  few(wide); {! error bad-argument }
  say(loose); {! error type-mismatch }
  say('a'); {! error type-mismatch }
  edit('abc'); {! error not-a-variable }
  takesfew(sum); {! error type-mismatch }
  takescopy(sum); {! error type-mismatch }
  takesloose(say); {! error type-mismatch }
  takesrow(sum); {! error type-mismatch }
end.
