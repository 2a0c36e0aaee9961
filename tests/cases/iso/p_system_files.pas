{$mode iso}
{ The P-system's two files need no declaration, and are open from the start. }
{! arguments same.txt same.txt }
program psystem(output,
  prr, {! warning p-system-file }
  prd); {! warning p-system-file }
begin
  writeln(prr, 'p'); reset(prr);
  writeln(prd^)
end.
