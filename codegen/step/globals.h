// The interpreter's loader: it gives each global variable and each function an address, and works
// out the constants that depend on those.
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/IR/Module.h>

#include <memory>
#include <vector>

#include "codegen/step/memory.h"

namespace duet::codegen::step {

// Memory that reads as zeros, and costs nothing until it is touched.
class Reservation {
 public:
  explicit Reservation(Word size);
  ~Reservation();
  Reservation(const Reservation&) = delete;
  Reservation& operator=(const Reservation&) = delete;

  const Word size;
  const Word start;
};

class Globals {
 public:
  Globals(const llvm::Module& module, Memory& memory);

  // Of a constant that fits in registers, in the form of arithmetic.h.
  llvm::APInt value_of(const llvm::Constant& constant) const;

  // A function's address is kFirstFunction plus its index here. No memory lies there.
  static constexpr Word kFirstFunction = 16;
  std::vector<const llvm::Function*> functions;

 private:
  void initialise(Word address, const llvm::Constant& value) const;

  const llvm::DataLayout& layout_;
  llvm::DenseMap<const llvm::GlobalValue*, Word> addresses_;
  std::unique_ptr<Reservation> storage_;
};

}  // namespace duet::codegen::step
