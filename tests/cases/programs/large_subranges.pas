{ A subrange beyond maxint is a cardinal or an int64, and a qword only if nothing else will do. }
var
  four: 0..4000000000;
  eight: 0..10000000000;
  top: 0..18446744073709551615;
  i: integer;
begin
  four := 3000000000;
  writeln(succ(four), ' ', pred(four));
  eight := 1;
  i := -3;
  writeln(eight - 2, ' ', eight + i, ' ', eight * i, ' ', abs(eight - 3), ' ', not eight, ' ', eight shl 63);
  top := high(top);
  writeln(top - 1, ' ', top div 2)
end.
