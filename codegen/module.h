// The back half of the compiler, as the rest of duet sees it: a checked program is lowered to LLVM
// IR (lower/), and then optimised and made into machine code (native/), which calls the run-time
// library (runtime/). Others include only the headers of this folder, and none shows them
// anything of LLVM.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "codegen/options.h"
#include "sema/program.h"
#include "support/source.h"

namespace duet::codegen {

struct Listing;

// Whether assembly has the lines that are there only for the assembler and the linker.
enum class Directives { Keep, Omit };

class Module {
 public:
  // Lowers the program. Throws Failure if the target or the processor is unknown.
  Module(const sema::Program& program, const Sources& sources, Options options);
  ~Module();

  // Throws Failure if LLVM's verifier finds fault with the IR.
  void verify() const;

  void optimise();
  std::string ir() const;

  // Each of these uses the module up.
  // With Options::locations, a comment quotes the line of source above its instructions.
  std::string assembly(const Sources& sources, Directives directives) &&;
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
