// The processors that duet compiles for. The front end and the lowering are the same for all of
// them: each is little-endian, with pointers of 8 bytes, and types are laid out alike.
#pragma once

#include <string_view>

namespace duet::codegen {

struct Target {
  std::string_view name;      // as --target has it
  std::string_view back_end;  // LLVM's name for its code generator
  std::string_view triple;    // processor, vendor and system, when this is not the host
  std::string_view cpu;       // the default, whose code runs on all the others
  std::string_view other_cpu;
  std::string_view features;  // the optional instructions that Linux takes for granted
  std::string_view abi;       // the calling convention, if there is a choice
  std::string_view cross_compiler;
  std::string_view package;  // of Debian and Ubuntu, which has that compiler
};

inline constexpr Target kTargets[] = {
    {"x86-64", "X86", "x86_64-pc-linux-gnu", "x86-64", "x86-64-v3", "", "", "x86_64-linux-gnu-g++",
     "g++-x86-64-linux-gnu"},
    {"aarch64", "AArch64", "aarch64-unknown-linux-gnu", "generic", "cortex-a72", "", "",
     "aarch64-linux-gnu-g++", "g++-aarch64-linux-gnu"},
    {"riscv64", "RISCV", "riscv64-unknown-linux-gnu", "generic-rv64", "sifive-u74",
     "+m,+a,+f,+d,+c", "lp64d", "riscv64-linux-gnu-g++", "g++-riscv64-linux-gnu"},
};

// The one that duet itself runs on.
const Target& host_target();

}  // namespace duet::codegen
