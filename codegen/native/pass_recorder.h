// Watches LLVM's pass manager, and keeps a listing of each function after each pass that changed
// it.
#pragma once

#include <llvm/IR/Module.h>
#include <llvm/IR/PassInstrumentation.h>

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "codegen/listing.h"

namespace duet::codegen {

class PassRecorder {
 public:
  PassRecorder(std::function<bool(std::string_view)> is_wanted, std::size_t max_lines)
      : is_wanted_(std::move(is_wanted)), lines_left_(max_lines) {}

  // The recorder must outlast the passes.
  void watch(llvm::Module& module, llvm::PassInstrumentationCallbacks& callbacks);

  PassHistory history;

 private:
  void compare(llvm::Function& function, llvm::StringRef pass);

  std::function<bool(std::string_view)> is_wanted_;
  std::size_t lines_left_;
  std::map<std::string, std::shared_ptr<const Listing::Ir>> latest_;
  // For each pass that is running, the functions that it may change. Passes run inside others.
  std::vector<std::vector<std::string>> subjects_;
};

}  // namespace duet::codegen
