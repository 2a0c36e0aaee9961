// Which references could outlive the variable that they refer to.
//
// A reference is a `var` or `const` parameter, or the record of a `with`. It can dangle if it may
// point into some kind of storage, and what runs while it exists may free storage of that kind.
// Both facts are found for the whole program at once, and flow along its call graph. The runtime
// keeps track of the references that can dangle, and the rest cost nothing.
#pragma once

#include <vector>

#include "sema/program.h"

namespace duet::codegen {

// A set of these says where a variable may lie, or what may be freed.
using Storage = unsigned;
inline constexpr Storage kHeapVariable = 1;
inline constexpr Storage kDynamicArray = 2;
inline constexpr Storage kLongString = 4;
inline constexpr Storage kVariantOrBuffer = 8;

class References {
 public:
  // Only storage of the kinds in `watched` is considered.
  References(const sema::Program& program, Storage watched);

  // The kinds of storage that may be freed under the reference; none for any other variable.
  Storage dangers(const sema::Variable& variable) const { return dangers_[variable.number]; }
  Storage all_dangers() const { return all_dangers_; }

 private:
  std::vector<Storage> dangers_;
  Storage all_dangers_ = 0;
};

}  // namespace duet::codegen
