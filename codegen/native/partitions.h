// Divides a large program among the processors, for `duet build`. Each part is optimised and
// compiled by itself, and the linker joins them.
#pragma once

#include <llvm/IR/Module.h>

#include <vector>

namespace duet::codegen {

struct Partition {
  std::vector<llvm::Function*> functions;
  bool is_optimised;
};

// The optimised ones come last. With more than one, it also lets each refer to what the others
// define.
std::vector<Partition> partition(llvm::Module& module, bool is_optimised);

// Leaves the module with only those from `first` up to `end`. The data goes with the first of all.
void keep_only(llvm::Module& module, llvm::ArrayRef<Partition> partitions, std::size_t first,
               std::size_t end);

}  // namespace duet::codegen
