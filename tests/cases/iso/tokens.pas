{! options --std=iso }
{! differs: the case is for ISO 7185 }
{ 6.1: tokens, their alternative spellings, and comments. }
PROGRAM Tokens(Output);
LABEL 0, 9999;
CONST quote = ''''; notacomment = '{ (* *) }'; otherwise = 2;
TYPE link = @integer;
VAR a: ARRAY (.1..2.) OF integer; p: link; s: SET OF 1..3;
  alongnamethatdiffersonlyinitslastcharacterwhichcomesafterthesixtyfourth1,
  alongnamethatdiffersonlyinitslastcharacterwhichcomesafterthesixtyfourth2: char;
  uses, unit, xor, shl, string, inline, forward, beginning: integer;
BEGIN
  a(.1] := 007; A[2.) := 8; new(p); p@ := 9; s := (.1..2.);
  writeln(a[1]:2, a(.2.):2, p^:2, 2 IN s);
  { closed the other way *) write('a'); (* and this way } write('b');
  { { does not nest } write('c'); (*) still inside *) write('d'); (**) {} write('e');
  { it's no string } writeln{between}('f');
  writeln(quote, 'a''''b', notacomment, 'a' = 'A');
  writeln(1e2:6:1, 1E+2:6:1, 25e-1:4:1, 00.50:4:1, 1.00000000000000000000000000000001:4:1);
  alongnamethatdiffersonlyinitslastcharacterwhichcomesafterthesixtyfourth1 := 'x';
  alongnamethatdiffersonlyinitslastcharacterwhichcomesafterthesixtyfourth2 := 'y';
  writeln(alongnamethatdiffersonlyinitslastcharacterwhichcomesafterthesixtyfourth1);
  uses := 1; unit := 2; xor := 3; shl := 4; string := 5; inline := 6; forward := 7; beginning := 8;
  writeln(uses + unit + xor + shl + string + inline + forward + beginning:1);
  CASE unit OF 1: ; otherwise: writeln('a name'); END;
  {$ifdef nothing} writeln('a directive is a comment'); {$endif}
  GOTO 09999;
  0: writeln('skipped');
  9999: IF false THEN GOTO 000
END.
