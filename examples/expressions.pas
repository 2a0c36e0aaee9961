{ A calculator by recursive descent: one function for each rule of the grammar. It reads an
  expression from each line of the input.

    expression = term [ ("+" | "-") term ]...
    term       = factor [ ("*" | "/") factor ]...
    factor     = number | "-" factor | "(" expression ")" }
program Expressions;

const
  EndOfLine = #0;

var
  line: string;
  position: integer;
  mistake: string;  { the first in this line, if any }

procedure Complain(const what: string);
begin
  if mistake = '' then
    mistake := stringofchar(' ', position - 1) + '^ ' + what
end;

function Peek: char;
begin
  while (position <= length(line)) and (line[position] = ' ') do
    inc(position);
  if position <= length(line) then Peek := line[position] else Peek := EndOfLine
end;

function Accept(symbol: char): boolean;
begin
  result := Peek = symbol;
  if result then
    inc(position)
end;

function Number: real;
var
  start, code: integer;
begin
  start := position;
  while (position <= length(line)) and (line[position] in ['0'..'9', '.']) do
    inc(position);
  val(copy(line, start, position - start), result, code);
  if code <> 0 then
    Complain('expected a number')
end;

function Expression: real; forward;

function Factor: real;
begin
  if Accept('-') then
    result := -Factor()
  else if Accept('(') then
  begin
    result := Expression;
    if not Accept(')') then
      Complain('expected a closing bracket')
  end
  else
    result := Number
end;

function Term: real;
var
  divisor: real;
begin
  result := Factor;
  repeat
    if Accept('*') then
      result := result * Factor
    else if Accept('/') then
    begin
      divisor := Factor;
      if divisor = 0 then Complain('division by zero') else result := result / divisor
    end
  until not (Peek in ['*', '/'])
end;

function Expression: real;
begin
  result := Term;
  repeat
    if Accept('+') then
      result := result + Term
    else if Accept('-') then
      result := result - Term
  until not (Peek in ['+', '-'])
end;

var
  value: real;

begin
  while not eof do
  begin
    readln(line);
    position := 1;
    mistake := '';
    value := Expression;
    if Peek <> EndOfLine then
      Complain('expected an operator');
    if mistake = '' then
      writeln(line, ' = ', value:0:3)
    else
      writeln(line, lineending, mistake)
  end
end.
