{$mode iso}
program d48(output);
function f(b: boolean): integer; {! warning unset-result }
begin
  if b then f := 1
end; {! fault 201: the function ends without setting its result }
begin
  writeln('before');
  writeln(f(false))
end.
