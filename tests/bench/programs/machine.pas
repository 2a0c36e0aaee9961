{ A bytecode interpreter for a stack machine, running a program that counts Collatz steps. }
program Machine;

const
  MaxCode = 200;
  MaxStack = 100;
  MaxSlot = 15;

type
  Operation = (Push, Load, Store, Add, Subtract, Multiply, Divide, Remainder, Less, Equal,
               Jump, JumpIfZero, Call, Return, Stop);
  Address = 0..MaxCode;
  Instruction = record
    op: Operation;
    operand: integer
  end;

var
  code: array[Address] of Instruction;
  stack: array[0..MaxStack] of integer;
  slots: array[0..MaxSlot] of integer;
  here: Address;
  limit, rounds, r: integer;

function Emit(op: Operation; operand: integer): Address;
begin
  code[here].op := op;
  code[here].operand := operand;
  Emit := here;
  here := here + 1
end;

procedure Emit3(variable, constant: integer; op: Operation);
begin
  Emit(Load, variable);
  Emit(Push, constant);
  Emit(op, 0)
end;

{ Slot 0 is the start, 1 the current number, 2 the total of steps, and 3 the limit. }
procedure Assemble;
var
  outer, inner, done, finished, even, callSite: Address;
begin
  here := 0;
  outer := Emit(Load, 0);
  Emit(Load, 3);
  Emit(Less, 0);
  done := Emit(JumpIfZero, 0);
  Emit(Load, 0);
  Emit(Store, 1);
  callSite := Emit(Call, 0);
  Emit3(0, 1, Add);
  Emit(Store, 0);
  Emit(Jump, outer);
  code[done].operand := Emit(Stop, 0);

  inner := Emit(Push, 1);
  code[callSite].operand := inner;
  Emit(Load, 1);
  Emit(Less, 0);
  finished := Emit(JumpIfZero, 0);
  Emit3(2, 1, Add);
  Emit(Store, 2);
  Emit3(1, 2, Remainder);
  even := Emit(JumpIfZero, 0);
  Emit3(1, 3, Multiply);
  Emit(Push, 1);
  Emit(Add, 0);
  Emit(Store, 1);
  Emit(Jump, inner);
  code[even].operand := here;
  Emit3(1, 2, Divide);
  Emit(Store, 1);
  Emit(Jump, inner);
  code[finished].operand := Emit(Return, 0)
end;

procedure Interpret;
var
  pc: Address;
  sp: 0..MaxStack;
  running: boolean;
begin
  pc := 0;
  sp := 0;
  running := true;
  while running do
    with code[pc] do
    begin
      pc := pc + 1;
      case op of
        Push: begin sp := sp + 1; stack[sp] := operand end;
        Load: begin sp := sp + 1; stack[sp] := slots[operand] end;
        Store: begin slots[operand] := stack[sp]; sp := sp - 1 end;
        Add: begin sp := sp - 1; stack[sp] := stack[sp] + stack[sp + 1] end;
        Subtract: begin sp := sp - 1; stack[sp] := stack[sp] - stack[sp + 1] end;
        Multiply: begin sp := sp - 1; stack[sp] := stack[sp] * stack[sp + 1] end;
        Divide: begin sp := sp - 1; stack[sp] := stack[sp] div stack[sp + 1] end;
        Remainder: begin sp := sp - 1; stack[sp] := stack[sp] mod stack[sp + 1] end;
        Less: begin sp := sp - 1; stack[sp] := ord(stack[sp] < stack[sp + 1]) end;
        Equal: begin sp := sp - 1; stack[sp] := ord(stack[sp] = stack[sp + 1]) end;
        Jump: pc := operand;
        JumpIfZero: begin if stack[sp] = 0 then pc := operand; sp := sp - 1 end;
        Call: begin sp := sp + 1; stack[sp] := pc; pc := operand end;
        Return: begin pc := stack[sp]; sp := sp - 1 end;
        Stop: running := false
      end
    end
end;

begin
  readln(limit, rounds);
  Assemble;
  slots[2] := 0;
  slots[3] := limit;
  for r := 1 to rounds do
  begin
    slots[0] := r;
    Interpret
  end;
  writeln('steps ', slots[2])
end.
