// How a program is to be compiled. Others see this by way of module.h.
#pragma once

#include <cstdint>
#include <string>

#include "codegen/targets.h"

namespace duet::codegen {

// Where the code is going.
enum class Destination {
  Text,  // to a reader, so values and blocks keep their names
  Executable,
  Jit,  // to be run in this process, on this processor
};

// The two ways to write assembly for x86-64.
enum class AssemblySyntax { Att, Intel };

// All that lowering knows of the machine, in LLVM's notation.
struct Machine {
  std::string triple;
  std::string data_layout;
};

struct Options {
  Destination destination = Destination::Text;
  int optimisation = 0;
  bool checks = true;  // of pointers and the stack; sema has marked the other checks in the tree
  bool check_unset = false;  // in the default mode too, and whether or not other checks are on
  bool debug_info = false;
  const Target* target = nullptr;  // null for the host
  std::string cpu;                 // "native", a name that LLVM knows, or empty for the default
  AssemblySyntax syntax = AssemblySyntax::Att;
  bool locations = false;  // each instruction has its expression's place, and is otherwise the same
  bool events = false;     // the program reports what it does: see lower/events.h
  std::int64_t time_limit = 0;    // in milliseconds; 0 for none
  std::int64_t memory_limit = 0;  // in bytes; likewise

  // Each call has its place, so that a run-time error can list the callers. A reader is spared
  // that.
  bool lists_callers() const { return destination != Destination::Text; }
  // Checked, endless recursion must overflow the stack, and not become an endless loop.
  bool allows_tail_calls() const { return !checks; }
  bool locates_statements() const { return debug_info || locations; }
};

}  // namespace duet::codegen
