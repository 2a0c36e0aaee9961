{ A compiler for Wirth's language PL/0, and the stack machine that runs its code. It reads a program
  from the input, lists the code, and runs it. Numbers for "?" follow the program's full stop.

    program    = block "."
    block      = [ "const" name "=" number [ "," name "=" number ]... ";" ]
                 [ "var" name [ "," name ]... ";" ]
                 [ "procedure" name ";" block ";" ]... statement
    statement  = [ name ":=" expression | "call" name | "?" name | "!" expression
                 | "begin" statement [ ";" statement ]... "end"
                 | "if" condition "then" statement | "while" condition "do" statement ]
    condition  = "odd" expression | expression ( "=" | "#" | "<" | "<=" | ">" | ">=" ) expression
    expression = [ "+" | "-" ] term [ ( "+" | "-" ) term ]...
    term       = factor [ ( "*" | "/" ) factor ]...
    factor     = name | number | "(" expression ")" }
program PL0;

{$H+}

{ ---- The machine ---- }

type
  Operation = (push, load, store, call, reserve, return, jump, jumpUnless, get, put, negate, isOdd,
               add, subtract, multiply, divide, equal, unequal, less, atMost, greater, atLeast);
  Instruction = record
    op: Operation;
    levels: integer;  { how many static links to follow }
    argument: integer
  end;

const
  { A frame starts with three links. Its variables come after them. }
  StaticLink = 0;
  DynamicLink = 1;
  ReturnAddress = 2;
  Links = 3;

var
  code: array of Instruction;

procedure Stop(const why: string);
begin
  writeln(why);
  halt(1)
end;

function Apply(op: Operation; a, b: int64): int64;
begin
  if (op = divide) and (b = 0) then
    Stop('division by zero');
  case op of
    add: result := a + b;
    subtract: result := a - b;
    multiply: result := a * b;
    divide: result := a div b;
    equal: result := ord(a = b);
    unequal: result := ord(a <> b);
    less: result := ord(a < b);
    atMost: result := ord(a <= b);
    greater: result := ord(a > b);
    atLeast: result := ord(a >= b)
  else
    Stop('not an operator')
  end
end;

procedure Execute;
const
  Halted = -1;
var
  stack: array[0..9999] of int64;
  next, frame, top: integer;  { top is the first free cell }

  procedure PushValue(value: int64);
  begin
    if top > high(stack) then
      Stop('the stack is full');
    stack[top] := value;
    inc(top)
  end;

  function Pop: int64;
  begin
    dec(top);
    Pop := stack[top]
  end;

  function FrameOut(levels: integer): integer;
  begin
    result := frame;
    for levels := levels downto 1 do
      result := stack[result + StaticLink]
  end;

  procedure Enter(enclosing, address: integer);
  begin
    PushValue(enclosing);
    PushValue(frame);
    PushValue(next);
    frame := top - Links;
    next := address
  end;

var
  value: int64;
  i: integer;
begin
  top := 0;
  frame := 0;
  next := Halted;
  Enter(0, 0);
  while next <> Halted do
    with code[next] do
    begin
      inc(next);
      case op of
        push: PushValue(argument);
        load: PushValue(stack[FrameOut(levels) + argument]);
        store: stack[FrameOut(levels) + argument] := Pop;
        call: Enter(FrameOut(levels), argument);
        reserve: for i := 1 to argument do PushValue(0);
        return:
          begin
            top := frame;
            next := stack[frame + ReturnAddress];
            frame := stack[frame + DynamicLink]
          end;
        jump: next := argument;
        jumpUnless: if Pop = 0 then next := argument;
        get: begin read(value); PushValue(value) end;
        put: writeln(Pop);
        negate: PushValue(-Pop);
        isOdd: PushValue(ord(odd(Pop)));
        add..atLeast: begin value := Pop; PushValue(Apply(op, Pop, value)) end
      end
    end
end;

procedure List;
var
  address: integer;
begin
  for address := 0 to high(code) do
    with code[address] do
    begin
      write(address:4, '  ', op);
      if op in [load, store, call] then
        write(' ', levels, ',');
      if op in [push..reserve, jump, jumpUnless] then
        write(' ', argument);
      writeln
    end
end;

{ ---- The lexer ---- }

type
  Token = (tName, tNumber, tConst, tVar, tProcedure, tCall, tBegin, tEnd, tIf, tThen, tWhile, tDo,
           tOdd, tPlus, tMinus, tTimes, tSlash, tEqual, tHash, tLess, tAtMost, tGreater, tAtLeast,
           tBecomes, tOpen, tClose, tComma, tSemicolon, tQuery, tBang, tStop);

const
  Spelling: array[Token] of string = (
    'a name', 'a number', 'const', 'var', 'procedure', 'call', 'begin', 'end', 'if', 'then',
    'while', 'do', 'odd', '+', '-', '*', '/', '=', '#', '<', '<=', '>', '>=', ':=', '(', ')', ',',
    ';', '?', '!', '.');

var
  ahead: char = ' ';
  line: integer = 1;
  current: Token;
  lexeme: string;

procedure Refuse(const why: string);
begin
  write('line ', line, ': ');
  Stop(why)
end;

procedure TakeChar;
begin
  lexeme += lowercase(ahead);
  if ahead = #10 then
    inc(line);
  if eof then ahead := #0 else read(ahead)
end;

procedure NextToken;
var
  candidate: Token;
begin
  while ahead in [#1..' '] do
    TakeChar;
  lexeme := '';
  current := tName;
  case ahead of
    #0: Refuse('the program ends too soon');
    'a'..'z', 'A'..'Z': while ahead in ['a'..'z', 'A'..'Z', '0'..'9'] do TakeChar;
    '0'..'9':
      begin
        current := tNumber;
        while ahead in ['0'..'9'] do TakeChar
      end;
  else
    TakeChar;
    if (lexeme[1] in [':', '<', '>']) and (ahead = '=') then
      TakeChar
  end;
  for candidate := tConst to tStop do
    if lexeme = Spelling[candidate] then
      current := candidate;
  if (current = tName) and not (lexeme[1] in ['a'..'z']) then
    Refuse('"' + lexeme + '" is not part of PL/0')
end;

function Accept(wanted: Token): boolean;
begin
  result := current = wanted;
  if result then
    NextToken
end;

{ Returns the text of the token. }
function Expect(wanted: Token): string;
begin
  result := lexeme;
  if not Accept(wanted) then
    Refuse('expected ' + Spelling[wanted] + ', but found "' + lexeme + '"')
end;

function ExpectNumber: integer;
var
  mistake: integer;
begin
  if (current = tNumber) and (length(lexeme) > 9) then
    Refuse('a number may have at most 9 digits');
  val(Expect(tNumber), result, mistake)
end;

{ ---- The symbol table: a stack, with the innermost names on top ---- }

type
  Kind = (aConstant, aVariable, aProcedure);
  Kinds = set of Kind;
  Symbol = record
    name: string;
    meaning: Kind;
    level: integer;
    value: integer  { a constant's value, a variable's offset or a procedure's address }
  end;

var
  symbols: array of Symbol;
  depth: integer = 0;

procedure Declare(const name: string; meaning: Kind; value: integer);
var
  entry: Symbol;
begin
  for entry in symbols do
    if (entry.name = name) and (entry.level = depth) then
      Refuse('"' + name + '" is declared twice');
  entry.name := name;
  entry.meaning := meaning;
  entry.level := depth;
  entry.value := value;
  insert(entry, symbols, length(symbols))
end;

function ExpectSymbol(allowed: Kinds): Symbol;
var
  name: string;
  i: integer;
begin
  name := Expect(tName);
  i := high(symbols);
  while (i >= 0) and (symbols[i].name <> name) do
    dec(i);
  if i < 0 then
    Refuse('"' + name + '" is not declared');
  result := symbols[i];
  if not (result.meaning in allowed) then
    Refuse('"' + name + '" cannot be used in this way')
end;

{ ---- The parser, which emits code as it goes ---- }

{ Returns the instruction's address, so that a forward jump can be completed later. }
function Emit(op: Operation; argument: integer): integer;
begin
  result := length(code);
  setlength(code, result + 1);
  code[result].op := op;
  code[result].argument := argument
end;

procedure EmitAccess(op: Operation; const target: Symbol);
var
  address: integer;
begin
  address := Emit(op, target.value);
  code[address].levels := depth - target.level
end;

procedure LandHere(jumpAddress: integer);
begin
  code[jumpAddress].argument := length(code)
end;

const
  OperationOf: array[tPlus..tAtLeast] of Operation = (
    add, subtract, multiply, divide, equal, unequal, less, atMost, greater, atLeast);

type
  Rule = procedure;

{ The current token is an operator, and the code for its left operand has been emitted. }
procedure RightOperand(operand: Rule);
var
  op: Operation;
begin
  op := OperationOf[current];
  NextToken;
  operand;
  Emit(op, 0)
end;

procedure Expression; forward;

procedure Factor;
var
  named: Symbol;
begin
  if current = tNumber then
    Emit(push, ExpectNumber)
  else if Accept(tOpen) then
  begin
    Expression;
    Expect(tClose)
  end
  else
  begin
    named := ExpectSymbol([aConstant, aVariable]);
    if named.meaning = aConstant then Emit(push, named.value) else EmitAccess(load, named)
  end
end;

procedure Term;
begin
  Factor;
  while current in [tTimes, tSlash] do
    RightOperand(@Factor)
end;

procedure Expression;
var
  negative: boolean;
begin
  negative := not Accept(tPlus) and Accept(tMinus);
  Term;
  if negative then
    Emit(negate, 0);
  while current in [tPlus, tMinus] do
    RightOperand(@Term)
end;

procedure Condition;
begin
  if Accept(tOdd) then
  begin
    Expression;
    Emit(isOdd, 0)
  end
  else
  begin
    Expression;
    if not (current in [tEqual..tAtLeast]) then
      Refuse('expected a comparison');
    RightOperand(@Expression)
  end
end;

procedure Statement;
var
  target: Symbol;
  start, skip: integer;
begin
  start := length(code);
  if current = tName then
  begin
    target := ExpectSymbol([aVariable]);
    Expect(tBecomes);
    Expression;
    EmitAccess(store, target)
  end
  else if Accept(tCall) then
    EmitAccess(call, ExpectSymbol([aProcedure]))
  else if Accept(tQuery) then
  begin
    Emit(get, 0);
    EmitAccess(store, ExpectSymbol([aVariable]))
  end
  else if Accept(tBang) then
  begin
    Expression;
    Emit(put, 0)
  end
  else if Accept(tBegin) then
  begin
    repeat
      Statement
    until not Accept(tSemicolon);
    Expect(tEnd)
  end
  else if Accept(tIf) then
  begin
    Condition;
    Expect(tThen);
    skip := Emit(jumpUnless, 0);
    Statement;
    LandHere(skip)
  end
  else if Accept(tWhile) then
  begin
    Condition;
    Expect(tDo);
    skip := Emit(jumpUnless, 0);
    Statement;
    Emit(jump, start);
    LandHere(skip)
  end
end;

procedure Block;
var
  outerNames, variables, overProcedures: integer;
  name: string;
begin
  inc(depth);
  outerNames := length(symbols);
  variables := 0;
  if Accept(tConst) then
  begin
    repeat
      name := Expect(tName);
      Expect(tEqual);
      Declare(name, aConstant, ExpectNumber)
    until not Accept(tComma);
    Expect(tSemicolon)
  end;
  if Accept(tVar) then
  begin
    repeat
      Declare(Expect(tName), aVariable, Links + variables);
      inc(variables)
    until not Accept(tComma);
    Expect(tSemicolon)
  end;
  if current = tProcedure then
  begin
    overProcedures := Emit(jump, 0);
    while Accept(tProcedure) do
    begin
      Declare(Expect(tName), aProcedure, length(code));
      Expect(tSemicolon);
      Block;
      Expect(tSemicolon)
    end;
    LandHere(overProcedures)
  end;
  Emit(reserve, variables);
  Statement;
  Emit(return, 0);
  setlength(symbols, outerNames);
  dec(depth)
end;

begin
  NextToken;
  Block;
  if current <> tStop then
    Refuse('expected "." at the end of the program');
  writeln('Code:');
  List;
  writeln('Output:');
  Execute
end.
