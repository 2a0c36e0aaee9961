{$mode iso}
{ 6.2.2: a name has one defining point in a region, and one meaning in the whole of it. }
program scopes(output);
const one = 1;
type colour = (red, green); cell = integer; link = ^cell;
var g: integer;
procedure outer; begin end;
procedure constantUsedFirst;
  const two = one; {! error used-before-definition }
    one = 3;
  begin end;
procedure constantIsItself;
  const one = one; {! error used-before-definition }
  begin end;
procedure typeIsItself;
  type cell = array [1..2] of cell; {! error used-before-definition }
  begin end;
procedure typeUsedFirst;
  type other = cell; {! error used-before-definition }
    cell = char;
  begin end;
procedure requiredTypeUsedFirst;
  type whole = integer; {! error used-before-definition }
    integer = char;
  begin end;
procedure variableNamedLikeItsType;
  var cell: cell; {! error used-before-definition }
  begin end;
procedure calledFirstInANestedBlock;
  procedure early; begin outer end; {! error used-before-definition }
  procedure outer; begin end;
  begin end;
procedure fieldHidesItsType;
  type r = record a: cell; {! error used-before-definition }
    cell: char end;
  begin end;
procedure fieldHidesAConstant;
  type r = record a: 1..one; {! error used-before-definition }
    one: char end;
  begin end;
procedure parameterHidesItsType(cell: cell); begin end; {! error used-before-definition }
procedure parameterHidesAnEarlierType(a: cell; cell: char); begin end; {! error used-before-definition }
procedure enumerationHidesAConstant;
  type small = red..green; {! error used-before-definition }
    light = (amber, green);
  begin end;
procedure localRepeatsAParameter(a: integer);
  var a: char; {! error duplicate-name }
  begin end;
procedure localRepeatsABound(var a: array [low..high: integer] of char);
  var low: char; {! error duplicate-name }
  begin end;
procedure repeatedParameter(a, a: integer); begin end; {! error duplicate-name }
procedure repeatedInAFormal(procedure p(a, a: integer)); begin end; {! error duplicate-name }
procedure repeatedBound(var a: array [n..n: integer] of char); begin end; {! error duplicate-name }
procedure repeatedConstants;
  type a = (x, y);
    b = record f: (y, z) end; {! error duplicate-name }
  begin end;
procedure repeatedField;
  type r = record case t: boolean of true: (a: char);
    false: (a: char) end; {! error duplicate-name }
  s = record t: char;
    case t: boolean of true, false: () end; {! error duplicate-name }
  begin end;
procedure domainNeverDefined;
  type p = ^nowhere; {! error unknown-name }
  begin end;
procedure domainIsAVariable;
  type p = ^cell; {! error used-before-definition }
  var cell: integer;
  begin end;
procedure formalNamesStayInside(procedure p(hidden: integer));
  begin hidden := 1 end; {! error unknown-name }
begin
  scopes := 1; {! error unknown-name }
  g := one
end.
