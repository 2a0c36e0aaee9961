uses math;
type Reals = array of double;
var
  fixed: array[-1..2] of double = (4, 8, 15, 16.5);
  singles: array['a'..'c'] of single = (0.5, -2.25, 1);
  whole: array[1..3] of integer = (maxint, -7, maxint);
  large: array[1..2] of int64 = (5000000000, 1);
  table: array[1..2, 1..2] of float = ((1, 2), (3, 5));
  odd_place: packed record tag: byte; values: array[1..2] of double end;
  grown, empty: Reals; counts: array of integer;
  i, calls: integer; x, y: double;

procedure Describe(const a: array of double);
begin
  writeln(sum(a):0:3, ' ', mean(a):0:3, ' ', minvalue(a):0:3, ' ', maxvalue(a):0:3, ' ',
    variance(a):0:6, ' ', stddev(a):0:6)
end;

procedure DescribeWhole(a: array of integer);
  function Range: integer; begin Range := maxintvalue(a) div 2 - minintvalue(a) end;
begin
  writeln(sumint(a), ' ', mean(a):0:3, ' ', minvalue(a), ' ', maxvalue(a), ' ', Range)
end;

function Made(n: integer): Reals;
var k: integer;
begin
  inc(calls);
  result := nil;
  setlength(result, n);
  for k := 0 to n - 1 do result[k] := k + 1
end;

function Next: integer; begin inc(calls); Next := 2 end;

begin
  calls := 0;
  Describe(fixed); Describe([7]); Describe(Made(5));
  writeln(sum(fixed):0:2, ' ', mean(fixed):0:3, ' ', stddev(fixed):0:6);
  writeln(sum(singles):0:2, ' ', stddev(singles):0:6, minvalue(singles), maxvalue(singles));
  DescribeWhole(whole);
  writeln(sumint(whole), ' ', maxvalue(whole), ' ', sumint(large), ' ', mean(large):0:1);
  setlength(counts, 2); counts[0] := 3; counts[1] := -4;
  DescribeWhole(counts);
  writeln(minvalue(counts), ' ', mean(counts):0:1);

  { Ten tenths make 1 only if the rounding errors are not left to pile up. }
  setlength(grown, 10);
  for i := 0 to 9 do grown[i] := 0.1;
  x := sum(grown); y := maxvalue(grown);
  empty := nil;
  writeln(x, y, ' ', sum(empty):0:1);

  { The argument is evaluated once. }
  calls := 0;
  writeln(mean(Made(4)):0:2, ' ', sum(table[Next]):0:1, ' ', calls);
  odd_place.values[1] := 1.5; odd_place.values[2] := 2;
  writeln(sum(odd_place.values):0:1);

  i := 9; x := 2.5; y := -1;
  writeln(maxvalue([1, 2]), ' ', minvalue([i, 4, 6]), ' ', maxintvalue([i]), ' ', mean([i, 2]):0:1);
  writeln(sum([x, y]):0:1, ' ', maxvalue([x, y]):0:1, ' ', stddev([x, y]):0:6, ' ', sum(x):0:1);
  x := 0;
  for i := 1 to 3000 do x := x + sum(Made(3)) + mean([i, 1]);
  writeln(x:0:1)
end.
