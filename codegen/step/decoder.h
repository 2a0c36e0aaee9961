// LLVM keeps a function as a graph of objects, which is slow to walk. So each function is first
// decoded into a row of three-address operations on numbered registers, with numbers for labels.
#pragma once

#include <unordered_map>
#include <vector>

#include "codegen/step/frame_layout.h"
#include "codegen/step/globals.h"

namespace duet::codegen::step {

// Twice the number of a register; or twice that of a constant, plus one. A register holds 64 bits,
// with zeros above a narrower value, and a wider value takes several.
using Operand = std::uint32_t;
inline constexpr Operand kNoOperand = 1;

// clang-format off
enum class Opcode : std::uint8_t {
  // result := a op b, in 64 - `shift` bits
  Copy, SignExtend, Add, Subtract, Multiply, Divide, Remainder, And, Or, Xor,
  Equal, NotEqual, Below, BelowOrEqual, Less, LessOrEqual,
  Index,         // result := a + b * n
  Evaluate,      // any other arithmetic, by arithmetic.h, on the arguments from c on
  Load,          // result := n bytes at a
  Store,         // n bytes at a := b
  MoveBytes,     // c bytes at a := those at b
  FillBytes,     // c bytes at a := b
  Variable,      // result := the address n bytes before the frame's
  Allocate,      // result := a * n new bytes of the stack
  SaveStack, RestoreStack,
  Jump,          // to c
  Branch,        // to c if a is true, and otherwise to n
  Switch,        // to where table n sends a, and otherwise to c
  Call,          // result := a(n arguments from c on)
  CallRuntime,   // the same, where a is a Runtime
  Event,         // the same
  Loop,          // the start of a loop, where machine code may take over
  Return,        // n words from a on
  Unreachable,
};
// clang-format on

struct Operation {
  Opcode opcode;
  std::uint8_t shift;
  std::uint32_t result;
  Operand a, b;
  std::uint32_t c;
  Word n;
  const llvm::Instruction* source;
};

struct Code {
  FrameLayout frame;
  std::uint32_t register_count = 0;  // with the scratch registers
  std::vector<Operation> operations{};
  std::vector<Word> constants{0};
  std::vector<Operand> arguments{};
  std::vector<std::unordered_map<Word, std::uint32_t>> jump_tables{};
};

// The function must be as lowering made it: its phi nodes do not depend on one another.
Code decode(const llvm::Function& function, const Globals& globals, bool marks_loops);

}  // namespace duet::codegen::step
