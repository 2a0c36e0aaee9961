{ Independent mistakes are all reported, each once. }
const Limit = 3;
type
  Point = record
    x, y: integer;
    X: real {! error duplicate-name }
  end;
var
  total: integer;
  Total: integer; {! error duplicate-name: capitals make no difference }
  p: Point;
  q: Pont; {! error unknown-name: did you mean 'Point'? }
  r: Limit; {! error wrong-kind-of-name: 'Limit' is a constant, not a type }
begin
  totl := 1; {! error unknown-name: did you mean 'total'? }
  totl := totl + 1;
  q.x := r + 1;
  wrteln(total); {! error unknown-name: did you mean 'writeln'? }
  printf('x'); {! error unknown-name: 'writeln' }
  p.z := 1; {! error unknown-field }
  p.colour := 1; {! error unknown-field: its fields are x, y }
  total := Point; {! error wrong-kind-of-name: is a type }
  total := total(2); {! error wrong-kind-of-name: write '*' }
  total {! error not-a-statement }
end.
