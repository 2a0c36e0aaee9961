uses math;
var whole: array[1..2] of integer; small: array[1..2] of byte; large: array of int64;
  reals: array[1..2] of real;
begin
  writeln(sum(whole)); {! error bad-argument: 'sumint' adds up }
  writeln(mean(small)); {! error bad-argument: an array of reals, or of 'integer' or 'int64' }
  writeln(maxvalue(large)); {! error bad-argument }
  writeln(sumint(reals)); {! error bad-argument: an array of 'integer' or 'int64' }
  writeln(stddev('ab')); {! error bad-argument }
  writeln(minintvalue([1.5])); {! error real-for-integer }
  fillword(1, 1, 1); {! error not-a-variable }
  sum := 0 {! error unknown-name: 'sum' is not declared }
end.
