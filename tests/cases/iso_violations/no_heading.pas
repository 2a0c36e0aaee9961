{$mode iso}
{ 6.10: a program has a heading. }
begin {! error extension }
end.
