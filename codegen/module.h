// The back half of the compiler, as the rest of duet sees it: a checked program is lowered to LLVM
// IR (lower/), and then optimised and made into machine code (native/), which calls the run-time
// library (runtime/). This header, linker.h and listing.h are all that others include, and none
// shows them anything of LLVM.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "codegen/options.h"
#include "sema/program.h"
#include "support/source.h"

namespace duet::codegen {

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
  std::vector<std::string> object_files() &&;  // only one, for Destination::Jit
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
