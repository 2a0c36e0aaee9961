{$mode iso}
{ 6.1.8: comments do not nest. }
program nested;
{ outer { inner } } {! error stray-character }
begin
end.
