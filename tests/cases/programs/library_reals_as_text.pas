program LibraryRealsAsText;
uses sysutils;
const
  Values: array[1..9] of real = (0, 0.004, -0.5, 2.675, 999.995, -1234.5, 1234567.891, 1e-7, 1e18);
  Patterns: array[1..15] of string = ('', '0', '0.00', '#.##', '0.0#', '000.', '#,##0.00', '0.00E+00',
    '##.#e-0', '0;(0.0);nil', '0.0;;', '"#;"0 ''kg''', '$0.00 %', '00-00', 'none');
var x: real; s: single; pattern: string; form: tfloatformat; n: integer;
begin
  for pattern in Patterns do
  begin
    write(pattern:12);
    for x in Values do write('|', formatfloat(pattern, x));
    writeln
  end;
  for form := low(tfloatformat) to high(tfloatformat) do
  begin
    for x in Values do write(floattostrf(x, form, 5, 2), '|');
    for x in Values do write(floattostrf(x, form, 1000, 0), '|');
    writeln
  end;
  x := 1234.5; s := 2.675; n := 123456789;
  writeln(floattostrf(x, fffixed, 0, 1000), ' ', floattostrf(x, ffexponent, 0, 1000));
  writeln(floattostr(s), ' ', floattostrf(s, fffixed, 8, 12), ' ', formatfloat('0.0000000000', s));
  writeln(floattostrf(n, ffnumber, 15, 0), ' ', formatfloat('#,###', n));
  { A literal is rounded as it is written. }
  writeln(formatfloat('0.00', 2.675), ' ', formatfloat('0.00', 1.005), ' ', floattostrf(0.1, fffixed, 0, 18));
  writeln(length(formatfloat('0.' + stringofchar('0', 200), x)))
end.
