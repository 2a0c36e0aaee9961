// The back half of the compiler, as the rest of duet sees it: a checked program is lowered to LLVM
// IR (lower/), and then optimised and made into machine code (native/), which calls the run-time
// library (runtime/). Others include only the headers of this folder, and none shows them
// anything of LLVM.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "codegen/options.h"
#include "sema/program.h"
#include "support/source.h"

namespace duet::codegen {

struct Listing;
struct PassHistory;
class PassRecorder;

// Whether assembly has the lines that are there only for the assembler and the linker.
enum class Directives { Keep, Omit };

class Module {
 public:
  // Lowers the program. Throws Failure if the target or the processor is unknown.
  Module(const sema::Program& program, const Sources& sources, Options options);
  ~Module();

  Machine machine() const;

  // Throws Failure if LLVM's verifier finds fault with the IR.
  void verify() const;

  void optimise(PassRecorder* recorder = nullptr);
  std::string ir() const;

  // Each of these uses the module up.
  // With Options::locations, a comment quotes the line of source above its instructions.
  std::string assembly(const Sources& sources, Directives directives) &&;
  std::vector<std::string> object_files() &&;  // optimises too
  Listing listing(const Sources& sources) &&;  // optimises too; wants Options::locations
  // Optimises, and records the functions whose names are wanted until it has `max_lines` of IR.
  PassHistory passes(std::function<bool(std::string_view)> is_wanted, std::size_t max_lines) &&;
  // In jit/. `arguments` begin with the program's name. The program ends the process when it ends.
  // `deferred_warnings` then go to stderr, after any run-time error.
  [[noreturn]] void run(std::vector<std::string> arguments,
                        const std::string& deferred_warnings) &&;

  struct Parts;

 private:
  std::unique_ptr<Parts> parts_;
};

}  // namespace duet::codegen
