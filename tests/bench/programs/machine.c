// machine.pas in C, with no checks: the limit for a compiler that uses LLVM.
#include <stdio.h>

enum Operation {
  Push,
  Load,
  Store,
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  Less,
  Equal,
  Jump,
  JumpIfZero,
  Call,
  Return,
  Stop
};

static struct Instruction {
  enum Operation op;
  int operand;
} code[201];
static int stack[101];
static int slots[16];
static int here;

static int emit(enum Operation op, int operand) {
  code[here] = (struct Instruction){op, operand};
  return here++;
}

static void emit3(int variable, int constant, enum Operation op) {
  emit(Load, variable);
  emit(Push, constant);
  emit(op, 0);
}

static void assemble(void) {
  const int outer = emit(Load, 0);
  emit(Load, 3);
  emit(Less, 0);
  const int done = emit(JumpIfZero, 0);
  emit(Load, 0);
  emit(Store, 1);
  const int call_site = emit(Call, 0);
  emit3(0, 1, Add);
  emit(Store, 0);
  emit(Jump, outer);
  code[done].operand = emit(Stop, 0);

  const int inner = code[call_site].operand = emit(Push, 1);
  emit(Load, 1);
  emit(Less, 0);
  const int finished = emit(JumpIfZero, 0);
  emit3(2, 1, Add);
  emit(Store, 2);
  emit3(1, 2, Remainder);
  const int even = emit(JumpIfZero, 0);
  emit3(1, 3, Multiply);
  emit(Push, 1);
  emit(Add, 0);
  emit(Store, 1);
  emit(Jump, inner);
  code[even].operand = here;
  emit3(1, 2, Divide);
  emit(Store, 1);
  emit(Jump, inner);
  code[finished].operand = emit(Return, 0);
}

static void interpret(void) {
  for (int pc = 0, sp = 0;;) {
    const struct Instruction next = code[pc++];
    switch (next.op) {
      case Push: stack[++sp] = next.operand; break;
      case Load: stack[++sp] = slots[next.operand]; break;
      case Store: slots[next.operand] = stack[sp--]; break;
      case Add:
        --sp;
        stack[sp] += stack[sp + 1];
        break;
      case Subtract:
        --sp;
        stack[sp] -= stack[sp + 1];
        break;
      case Multiply:
        --sp;
        stack[sp] *= stack[sp + 1];
        break;
      case Divide:
        --sp;
        stack[sp] /= stack[sp + 1];
        break;
      case Remainder:
        --sp;
        stack[sp] %= stack[sp + 1];
        break;
      case Less:
        --sp;
        stack[sp] = stack[sp] < stack[sp + 1];
        break;
      case Equal:
        --sp;
        stack[sp] = stack[sp] == stack[sp + 1];
        break;
      case Jump: pc = next.operand; break;
      case JumpIfZero:
        if (stack[sp--] == 0) pc = next.operand;
        break;
      case Call:
        stack[++sp] = pc;
        pc = next.operand;
        break;
      case Return: pc = stack[sp--]; break;
      case Stop: return;
    }
  }
}

int main(void) {
  int rounds = 0;
  if (scanf("%d %d", &slots[3], &rounds) != 2) return 1;
  assemble();
  for (int r = 1; r <= rounds; ++r) {
    slots[0] = r;
    interpret();
  }
  printf("steps %d\n", slots[2]);
}
