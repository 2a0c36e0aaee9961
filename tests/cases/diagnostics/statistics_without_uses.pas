{ With no "uses math", these are more likely the program's own names. }
var marks: array[1..2] of real;
begin
  sum := 0; {! error unknown-name: 'sum' is not declared }
  writeln(mean(marks)); {! error unknown-name: write 'uses math;' }
  maxvalue[1] := 1 {! error unknown-name: 'maxvalue' is not declared }
end.
