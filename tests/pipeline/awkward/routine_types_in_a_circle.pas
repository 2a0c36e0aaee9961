{ Refused, although comparing these two types leads back to comparing them. }
type
  PA = ^A; A = procedure(x: PA);
  PB = ^B; B = procedure(x: PB);
var p: PA; q: PB;
begin p := q end.
