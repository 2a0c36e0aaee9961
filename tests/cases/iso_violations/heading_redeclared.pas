{$mode iso}
{ 6.10: the heading is where input and output are defined. }
program heading(input, output);
var output: text; {! error duplicate-name }
begin
end.
