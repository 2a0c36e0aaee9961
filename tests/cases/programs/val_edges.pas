{ Where 'val' stops, and what it blames. }
program ValEdges;
var padded: array[1..6] of char; n: int64; q: qword; code: integer;
procedure Parse(const s: string);
begin
  val(s, n, code); write(n, ' ', code, ' ');
  val(s, q, code); writeln(q, ' ', code)
end;
begin
  padded := '12';
  Parse(padded); Parse(#0'1'); Parse('-'#0); Parse('-$10'); Parse('-0'); Parse('0x'); Parse('1 ')
end.
