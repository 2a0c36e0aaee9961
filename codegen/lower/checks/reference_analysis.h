// Which references could outlive the variable that they refer to: an interprocedural,
// flow-insensitive analysis (Dragon Book, chapter 12).
//
// A reference is a `var` or `const` parameter, or the record of a `with`. It can dangle if it may
// point into some kind of storage, and what runs while it exists may free storage of that kind.
// Both facts flow along the call graph. The runtime tracks the references that can dangle
// (references.cpp), and the rest cost nothing.
//
// A file's buffer variable is one such kind. It is loaded lazily, so a reference into it also goes
// stale when the file moves.
#pragma once

#include <vector>

#include "sema/program.h"

namespace duet::codegen {

// A set of these says where a variable may lie, or what may be freed.
using Storage = unsigned;
inline constexpr Storage kHeapVariable = 1;
inline constexpr Storage kDynamicArray = 2;
inline constexpr Storage kLongString = 4;
inline constexpr Storage kVariantOrBuffer = 8;  // Annex D forbids changing these under a reference
inline constexpr Storage kFileBuffer =
    16;  // where it does not apply, the reference follows the file

class ReferenceAnalysis {
 public:
  ReferenceAnalysis(const sema::Program& program, bool checks_pointers, bool checks_annex_d);

  // The kinds of storage that may be freed under the reference; none for any other variable.
  Storage hazards(const sema::Variable& variable) const { return hazards_[variable.number]; }
  Storage all_hazards() const { return all_hazards_; }

  // The program has `@f^`, or the like.
  bool has_pointers_into_buffers() const { return has_pointers_into_buffers_; }

  // A parameter that comes by address, and of which the routine makes its own copy.
  bool is_copied(const sema::Variable& variable) const;
  bool is_tracked(const sema::Variable& variable) const {
    return hazards(variable) != 0 && !is_copied(variable);
  }

 private:
  std::vector<Storage> hazards_;
  Storage all_hazards_ = 0;
  bool has_pointers_into_buffers_ = false;
};

}  // namespace duet::codegen
