// Reads the structure of a value from the program's memory, by its type: which fields a record has
// at present, and where an array's elements are. Nothing that the program has stored is trusted.
#pragma once

#include <llvm/ADT/STLExtras.h>

#include "codegen/lower/module_emitter.h"
#include "codegen/step/state.h"
#include "sema/describe.h"

namespace duet::codegen::step {

// Of an array or a string.
struct Elements {
  Word first;
  Int count;
  Word size;  // of each
  Int low;
  const Type* index_type;  // null for an integer

  Word address(Int position) const { return first + static_cast<Word>(position) * size; }
  bool holds(Word byte) const { return byte - first < static_cast<Word>(count) * size; }
  std::string index(Int position) const {
    return index_type != nullptr ? sema::to_text(low + position, *index_type)
                                 : std::to_string(static_cast<std::int64_t>(low + position));
  }
};

// A dynamic array can hold itself, so a walk goes no deeper than a part that is this long.
inline constexpr std::size_t kMaxPartLength = 200;

// While it lasts, `part` has one more selector, such as `.y` or `[2]`.
class WithinPart {
 public:
  WithinPart(std::string& part, const sema::Field& field) : part_(part), length_(part.size()) {
    part.append(".").append(field.spelling);
  }
  WithinPart(std::string& part, const Elements& elements, Int position)
      : part_(part), length_(part.size()) {
    part.append("[").append(elements.index(position)).append("]");
  }
  ~WithinPart() { part_.resize(length_); }
  WithinPart(const WithinPart&) = delete;
  WithinPart& operator=(const WithinPart&) = delete;

 private:
  std::string& part_;
  std::size_t length_;
};

class ValueReader {
 protected:
  ValueReader(const State& state, const Memory& memory) : state_(state), memory_(memory) {}

  static std::string_view shown_name(const sema::Variable& variable) {
    if (variable.role != sema::Role::Result) return variable.spelling;
    const bool is_taken = llvm::any_of(variable.owner->variables, [&](const sema::Variable* other) {
      return other != &variable && other->spelling == "result";
    });
    return is_taken ? "(result)" : "result";
  }

  // Nothing for a variable that is not shown.
  std::optional<Word> address_in_frame(const sema::Variable& variable) const {
    const auto slot = frame_->slots.find(&variable);
    if (slot == frame_->slots.end()) return std::nullopt;
    return is_indirect(variable) ? read_word(slot->second, sizeof(Word)) : slot->second;
  }

  bool is_readable(Word address, Word size) const {
    return size == 0 || memory_.holds(address, size);
  }
  bool is_unset(Word address, Word size) const {
    return size > 0 && state_.unset.contains(address, address + size);
  }

  static Int ordinal_at(Word address, const Type& type) {
    const Word bits = read_word(address, type.size);
    return type.is_signed() ? Int{llvm::SignExtend64(bits, 8 * type.size)} : Int{bits};
  }

  Word size_of(const Type& type) const {
    if (!type.is(TypeKind::OpenArray)) return type.size;
    return static_cast<Word>(open_length(type)) * size_of(*type.element);
  }

  // Nothing if they are not in the program's memory.
  std::optional<Elements> elements_of(Word address, const Type& type) const {
    if (!is_readable(address, size_of(type))) return std::nullopt;
    if (type.is(TypeKind::ShortString))
      return Elements{address, static_cast<Int>(type.size), 1, 0, nullptr};
    const Word size = size_of(*type.element);
    if (type.is(TypeKind::Array))
      return Elements{address, type.range.count(), size, type.range.low, type.index};
    if (type.is(TypeKind::OpenArray)) {
      return Elements{address, open_length(type), size, bound(type.low_bound),
                      type.is_conformant() ? type.low_bound->type : nullptr};
    }
    Elements counted{read_word(address, sizeof(Word)), 0, size, type.is_string() ? 1 : 0, nullptr};
    if (counted.first == 0) return counted;
    const Word header = counted.first - sizeof(runtime::Counted);
    if (!is_readable(header, sizeof(runtime::Counted))) return std::nullopt;
    counted.count = at<runtime::Counted>(header)->length;
    const Int bytes = counted.count * Int{size};
    if (counted.count < 0 || bytes > INT64_MAX || !is_readable(counted.first, bytes))
      return std::nullopt;
    return counted;
  }

  // Those of the fixed part, and of the variants that the tags select. With no tag, all count.
  std::vector<const sema::Field*> active_fields(Word address, const Type& type) const {
    if (type.record == nullptr || !is_readable(address, type.size)) return {};
    const auto is_selected = [&](const sema::Variant& variant) {
      const sema::Field* tag = variant.part->tag;
      if (tag == nullptr) return true;
      const Int value = ordinal_at(address + tag->offset, *tag->type);
      return !is_unset(address + tag->offset, tag->type->size) &&
             llvm::any_of(variant.labels, [&](Interval label) { return label.contains(value); });
    };
    std::vector<const sema::Field*> fields = type.record->fields;
    std::erase_if(fields, [&](const sema::Field* field) {
      const sema::Variant* variant = field->variant;
      while (variant != nullptr && is_selected(*variant)) variant = variant->part->parent;
      return variant != nullptr;
    });
    return fields;
  }

  const State& state_;
  // An open array's bounds are variables of the routine that has it as a parameter.
  const State::Frame* frame_ = nullptr;

 private:
  Int bound(const sema::Variable* variable) const {
    return variable != nullptr ? ordinal_at(frame_->slots.at(variable), *variable->type) : 0;
  }
  Int open_length(const Type& array) const {
    return std::max<Int>(bound(array.high_bound) - bound(array.low_bound) + 1, 0);
  }

  const Memory& memory_;
};

}  // namespace duet::codegen::step
