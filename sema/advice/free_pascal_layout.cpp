#include "sema/advice/free_pascal_layout.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>

namespace duet::sema {
namespace {

// Free Pascal puts a field at the first multiple of its alignment. Its alignments are multiples of
// duet's, so the two layouts agree exactly if each of duet's offsets and sizes is such a multiple.
class LayoutCheck {
 public:
  const Type* first_difference = nullptr;

  // Free Pascal's alignment for `type`. It is exact until a difference has been found.
  std::uint64_t alignment_of(const Type& type) {
    if (type.is(TypeKind::Array)) return alignment_of(*type.element);
    if (!type.is(TypeKind::Record)) return type.alignment;
    if (!known_.contains(&type)) {
      const std::uint64_t alignment = alignment_of(type.record->body, type);
      require_multiple(type.size, alignment, type);
      known_[&type] = alignment;
    }
    return known_[&type];
  }

 private:
  std::uint64_t alignment_of(const FieldList& list, const Type& record) {
    std::uint64_t strictest = 1;
    for (const Field* field : list.fields) {
      const std::uint64_t alignment = alignment_of(*field->type);
      require_multiple(field->offset, alignment, record);
      // A field of a packed record counts only as far as its offset happens to be aligned.
      strictest = std::max(strictest, std::gcd(field->offset, alignment));
    }
    if (list.variant_part == nullptr) return strictest;
    for (const Variant* variant : list.variant_part->variants) {
      const std::uint64_t alignment = alignment_of(variant->fields, record);
      require_multiple(list.variant_part->offset, alignment, record);
      strictest = std::max(strictest, alignment);
    }
    return strictest;
  }

  void require_multiple(std::uint64_t bytes, std::uint64_t alignment, const Type& record) {
    if (first_difference == nullptr && !record.packed && bytes % alignment != 0)
      first_difference = &record;
  }

  std::unordered_map<const Type*, std::uint64_t> known_;  // a record may occur many times over
};

}  // namespace

const Type* record_laid_out_differently(const Type& type) {
  LayoutCheck check;
  check.alignment_of(type);
  return check.first_difference;
}

}  // namespace duet::sema
