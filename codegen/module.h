// A checked program as LLVM IR, and all that can be made of that. This header, linker.h and
// listing.h are all that others see of codegen, and none shows them anything of LLVM.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "sema/program.h"
#include "support/source.h"

namespace duet::codegen {

enum class Purpose {
  Reading,  // values and blocks keep their names
  Executable,
  Running,  // in this process, on this processor
};

struct Options {
  Purpose purpose = Purpose::Reading;
  int optimisation = 0;
  bool checks = true;  // of pointers and the stack; sema has marked the other checks in the tree
  bool check_unset = false;  // in the default mode too, and whether or not other checks are on
  bool debug_info = false;
  std::string cpu;         // "native", a name that LLVM knows, or empty for any x86-64
  bool locations = false;  // each instruction has its expression's place, and is otherwise the same
  std::int64_t time_limit = 0;    // in milliseconds; 0 for none
  std::int64_t memory_limit = 0;  // in bytes; likewise
};

struct Listing;

class Module {
 public:
  // Lowers the program. Throws Failure if the processor is unknown.
  Module(const sema::Program& program, const Sources& sources, Options options);
  ~Module();

  // Throws Failure if LLVM's verifier finds fault with the IR.
  void verify() const;

  void optimise();
  std::string ir() const;

  // Each of these uses the module up.
  std::string assembly() &&;
  std::vector<std::string> object_files() &&;  // only one, for Purpose::Running
  Listing listing(const Sources& sources) &&;  // optimises too; wants Options::locations
  // `arguments` begin with the program's name. The program ends the process when it ends.
  // `deferred_warnings` then go to stderr, after any run-time error.
  [[noreturn]] void run(std::vector<std::string> arguments,
                        const std::string& deferred_warnings) &&;

  struct Parts;

 private:
  std::unique_ptr<Parts> parts_;
};

}  // namespace duet::codegen
