// Has the program lowered for the target machine, and verifies, prints and lists the IR.
#include "codegen/module.h"

#include <llvm/IR/Verifier.h>
#include <llvm/Support/raw_ostream.h>
#include <llvm/Transforms/Utils/Cloning.h>

#include "codegen/lower/lower.h"
#include "codegen/native/assembly_text.h"
#include "codegen/native/parts.h"
#include "codegen/native/target_machine.h"
#include "support/failure.h"

namespace duet::codegen {

Module::Module(const sema::Program& program, const Sources& sources, Options options)
    : parts_(std::make_unique<Parts>()) {
  // LLVM would abort.
  [[maybe_unused]] static const bool is_installed = [] {
    llvm::install_bad_alloc_error_handler([](void*, const char*, bool) { throw std::bad_alloc(); });
    return true;
  }();
  parts_->options = std::move(options);
  parts_->context.setDiscardValueNames(parts_->options.destination != Destination::Text);
  parts_->target = make_target_machine(parts_->options);
  parts_->module = lower(program, sources, parts_->options, machine(), parts_->context);
}

Module::~Module() = default;

Machine Module::machine() const {
  return {parts_->target->getTargetTriple().str(),
          parts_->target->createDataLayout().getStringRepresentation()};
}

void Module::verify() const {
  std::string faults;
  llvm::raw_string_ostream stream(faults);
  if (llvm::verifyModule(*parts_->module, &stream)) {
    throw Failure(ExitStatus::InternalError, "duet has made IR that is not valid:\n" + faults);
  }
}

std::string Module::ir() const {
  std::string text;
  llvm::raw_string_ostream stream(text);
  parts_->module->print(stream, nullptr);
  return text;
}

Listing Module::listing(const Sources& sources) && {
  optimise();
  return {list_module(*llvm::CloneModule(*parts_->module), sources),
          assembly_lines(*parts_, sources, Directives::Omit)};
}

}  // namespace duet::codegen
