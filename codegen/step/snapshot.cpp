// Reads the program's variables out of memory, by their types, and writes them as Pascal would.
// That is a debugger's job. A value that was never set is written `?`.
#include <fmt/format.h>
#include <llvm/ADT/StringExtras.h>

#include <bit>

#include "codegen/lower/module_emitter.h"
#include "codegen/step/state.h"
#include "sema/describe.h"

namespace duet::codegen::step {
namespace {

using Cell = Snapshot::Cell;

constexpr std::size_t kMaxText = 1000;  // of one variable
constexpr Int kMaxUnsetElements = 20;   // a longer array with no values is a single `?`
constexpr const char* kInvalid = "(invalid)";

// 'it''s'#10
std::string string_literal(std::string_view characters) {
  std::string text;
  bool is_open = false;
  for (const char c : characters.substr(0, kMaxText)) {
    const int code = static_cast<unsigned char>(c);
    const bool is_plain = code >= ' ' && code != 127;
    if (std::exchange(is_open, is_plain) != is_plain) text += '\'';
    text += is_plain ? std::string(c == '\'' ? 2 : 1, c) : fmt::format("#{}", code);
  }
  if (is_open) text += '\'';
  return characters.empty() ? "''" : characters.size() > kMaxText ? text + "..." : text;
}

std::string real_literal(auto value) {
  const std::string text = fmt::format("{}", value);
  return text.find_first_of(".en") == std::string::npos ? text + ".0" : text;
}

class Inspector {
 public:
  Inspector(const State& state, const Interpreter& interpreter)
      : state_(state), interpreter_(interpreter) {}

  Snapshot snapshot() {
    for (std::size_t i = 0; i < state_.frames.size(); ++i) note_extents(i);
    Snapshot snapshot;
    for (const State::Frame& frame : state_.frames) {
      frame_ = &frame;
      const std::string_view name = frame.routine->spelling;
      snapshot.frames.push_back({name, frame.place, frame.static_link, variables()});
    }
    snapshot.heap_count = state_.heap.size();
    for (const auto& [number, each] : state_.heap) {
      if (snapshot.heap.size() == Snapshot::kMaxHeapShown) break;
      const Cell whole = inspect("^", each.address, *each.type);
      std::vector<Cell> fields;
      if (each.type->record == nullptr) fields.push_back(whole);
      for (const sema::Field* field : active_fields(each.address, *each.type))
        fields.push_back(inspect(field->spelling, each.address + field->offset, *field->type));
      snapshot.heap.push_back({number, sema::name_of(*each.type), whole.text, std::move(fields)});
    }
    return snapshot;
  }

 private:
  // ---- Variables, and what points to them

  static std::string_view name_of(const sema::Variable& variable) {
    if (variable.role != sema::Role::Result) return variable.spelling;
    const bool is_taken = llvm::any_of(variable.owner->variables, [&](const sema::Variable* other) {
      return other != &variable && other->spelling == "result";
    });
    return is_taken ? "(result)" : "result";
  }

  void note_extents(std::size_t index) {
    for (const auto& [variable, slot] : state_.frames[index].slots) {
      if (is_indirect(*variable)) continue;
      const Snapshot::Link link{false, index, std::string(name_of(*variable))};
      extents_[slot] = {variable->type->size, link};
      if (!variable->type->is(TypeKind::DynamicArray)) continue;
      const Word elements = read_word(slot, sizeof(Word));
      if (const Word length = counted_length(elements).value_or(0); length > 0)
        extents_[elements] = {length * variable->type->element->size, link};
    }
  }

  std::vector<Cell> variables() {
    std::vector<Cell> cells;
    for (const sema::Variable* variable : frame_->routine->variables) {
      const auto slot = frame_->slots.find(variable);
      const bool is_unnamed = variable->role == sema::Role::Bound && variable->spelling == "high";
      if (slot == frame_->slots.end() || is_unnamed) continue;
      const Word address =
          is_indirect(*variable) ? read_word(slot->second, sizeof(Word)) : slot->second;
      Cell& cell = cells.emplace_back(inspect(name_of(*variable), address, *variable->type));
      cell.is_parameter = variable->role == sema::Role::Parameter;
      if (!cell.is_parameter || !variable->by_reference) continue;
      // What the variable itself points to is drawn from the variable.
      if (const std::optional<Snapshot::Link> link = link_to(address, /*to_field=*/true)) {
        cell.by_reference = true;
        cell.links = {*link};
      }
    }
    return cells;
  }

  std::optional<Snapshot::Link> link_to(Word address, bool to_field) {
    if (auto after = extents_.upper_bound(address); after != extents_.begin()) {
      const auto& [start, extent] = *std::prev(after);
      if (address - start < extent.size) return extent.link;
    }
    const auto after = state_.heap_numbers.upper_bound(address);
    if (after == state_.heap_numbers.begin()) return std::nullopt;
    const auto found = state_.heap.find(std::prev(after)->second);
    if (found == state_.heap.end()) return std::nullopt;
    const auto& [type, start, pointer] = found->second;
    const Word offset = address - start;
    if (offset >= std::max<Word>(type->size, 1)) return std::nullopt;
    Snapshot::Link link{true, found->first, {}};
    for (const sema::Field* field : active_fields(start, *type)) {
      if ((to_field || offset > 0) && offset - field->offset < field->type->size)
        link.name = field->spelling;
    }
    return link;
  }

  // ---- Values

  Cell inspect(std::string_view name, Word address, const Type& type) {
    Cell cell{std::string(name), {}};
    write(cell, address, type);
    return cell;
  }

  bool is_readable(Word address, Word size) const {
    return size == 0 || interpreter_.memory().holds(address, size);
  }
  bool is_unset(Word address, Word size) const {
    return size > 0 && state_.unset.contains(address, address + size);
  }

  static Int ordinal_at(Word address, const Type& type) {
    const Word bits = read_word(address, type.size);
    return type.is_signed() ? Int{llvm::SignExtend64(bits, 8 * type.size)} : Int{bits};
  }

  std::optional<Word> counted_length(Word elements) const {
    if (elements == 0) return 0;
    if (!is_readable(elements - sizeof(Word), sizeof(Word))) return std::nullopt;
    return read_word(elements - sizeof(Word), sizeof(Word));
  }

  // An open array's bounds are variables of the routine that has it as a parameter.
  Int count_of(const Type& array) const {
    if (!array.is(TypeKind::OpenArray)) return array.range.count();
    const auto bound = [&](const sema::Variable* variable) {
      return variable != nullptr ? ordinal_at(frame_->slots.at(variable), *variable->type) : 0;
    };
    return std::max<Int>(bound(array.high_bound) - bound(array.low_bound) + 1, 0);
  }
  Word size_of(const Type& type) const {
    return type.is(TypeKind::OpenArray) ? static_cast<Word>(count_of(type)) * size_of(*type.element)
                                        : type.size;
  }

  void write(Cell& cell, Word address, const Type& type) {
    std::string& text = cell.text;
    if (!is_readable(address, size_of(type))) {
      text += kInvalid;
    } else if ((type.is_scalar() && is_unset(address, type.size)) ||
               (type.is(TypeKind::ShortString) && is_unset(address, 1))) {
      text += '?';
    } else if (type.is_ordinal()) {
      const Int value = ordinal_at(address, type);
      text += sema::to_text(type.is(TypeKind::Boolean) ? Int{value != 0} : value, type);
    } else if (type.is(TypeKind::Real)) {
      const Word bits = read_word(address, type.size);
      text += type.size == 4 ? real_literal(std::bit_cast<float>(static_cast<std::uint32_t>(bits)))
                             : real_literal(std::bit_cast<double>(bits));
    } else if (type.is(TypeKind::Pointer)) {
      write_pointer(cell, read_word(address, sizeof(Word)));
    } else if (type.is(TypeKind::Routine)) {
      text += routine_name(read_word(address, sizeof(Word)));
    } else if (type.is(TypeKind::Set)) {
      write_set(text, address, type);
    } else if (type.is(TypeKind::ShortString)) {
      text += string_literal({at(address + 1), std::min(read_word(address, 1), type.size - 1)});
    } else if (is_counted_pointer(type)) {
      write_counted(cell, read_word(address, sizeof(Word)), type);
    } else if (type.is_array()) {
      write_elements(cell, address, count_of(type), *type.element);
    } else if (type.is(TypeKind::Record)) {
      write_record(cell, address, type);
    } else {
      text += "(a file)";
    }
  }

  // @x for a variable, and @3 for the third that `new` has made.
  void write_pointer(Cell& cell, Word pointer) {
    const Word address = pointer & ((Word{1} << runtime::kGenerationShift) - 1);
    const std::optional<Snapshot::Link> link = link_to(address, /*to_field=*/false);
    const bool is_stale = link && link->to_heap && pointer != address &&
                          state_.heap.at(link->owner).pointer != pointer;
    if (!link || is_stale) {
      cell.text += pointer == 0                            ? "nil"
                   : state_.heap_numbers.contains(address) ? "(disposed)"
                                                           : kInvalid;
      return;
    }
    cell.text += link->to_heap ? fmt::format("@{}{}{}", link->owner, link->name.empty() ? "" : ".",
                                             link->name)
                               : '@' + link->name;
    cell.links.push_back(*link);
  }

  std::string routine_name(Word code) const {
    const llvm::Function* function = interpreter_.function_at(code);
    if (function == nullptr) return code == 0 ? "nil" : kInvalid;
    // LLVM may have added a number, to keep two names apart.
    const auto [outer, last] = function->getName().rsplit('.');
    return '@' + (llvm::isDigit(last.front()) ? outer.rsplit('.').second : last).str();
  }

  static void write_set(std::string& text, Word address, const Type& type) {
    const auto has = [&](Int member) {
      const auto bit = static_cast<Word>(member - type.first_bit());
      return member <= type.range.high && (read_word(address + bit / 8, 1) >> bit % 8) % 2 != 0;
    };
    text += '[';
    for (Int low = type.range.low; low <= type.range.high; ++low) {
      if (!has(low)) continue;
      if (!begin_item(text, "[", ", ")) break;
      text += sema::to_text(low, *type.element);
      if (!has(low + 1) || !has(low + 2)) continue;
      while (has(low + 1)) ++low;
      text += ".." + sema::to_text(low, *type.element);
    }
    text += ']';
  }

  // Writes the separator, unless this is the first item. Returns whether there is room for one.
  static bool begin_item(std::string& text, std::string_view opener, const char* separator) {
    if (!text.ends_with(opener)) text += separator;
    if (text.size() >= kMaxText) text += "...";
    return text.size() < kMaxText;
  }

  void write_counted(Cell& cell, Word elements, const Type& type) {
    const std::optional<Word> length = counted_length(elements);
    if (!length || !is_readable(elements, *length * type.element->size)) {
      cell.text += kInvalid;
    } else if (type.is(TypeKind::LongString)) {
      cell.text += string_literal({at(elements), *length});
    } else {
      write_elements(cell, elements, *length, *type.element);
    }
  }

  void write_elements(Cell& cell, Word first, Int count, const Type& element) {
    const Word size = size_of(element);
    if (count > kMaxUnsetElements && !element.managed && is_unset(first, count * size)) {
      cell.text += '?';
      return;
    }
    cell.text += '(';
    for (Int i = 0; i < count && begin_item(cell.text, "(", ", "); ++i)
      write(cell, first + i * size, element);
    cell.text += ')';
  }

  void write_record(Cell& cell, Word address, const Type& type) {
    cell.text += '(';
    for (const sema::Field* field : active_fields(address, type)) {
      if (!begin_item(cell.text, "(", "; ")) break;
      cell.text.append(field->spelling).append(": ");
      write(cell, address + field->offset, *field->type);
    }
    cell.text += ')';
  }

  // Those of the fixed part, and of the variants that the tags select. With no tag, all count.
  std::vector<const sema::Field*> active_fields(Word address, const Type& type) const {
    if (type.record == nullptr) return {};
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

  struct Extent {
    Word size;
    Snapshot::Link link;
  };

  const State& state_;
  const Interpreter& interpreter_;
  const State::Frame* frame_ = nullptr;
  std::map<Word, Extent> extents_;  // of the variables of all the frames
};

}  // namespace

Snapshot take_snapshot(const State& state, const Interpreter& interpreter) {
  return Inspector(state, interpreter).snapshot();
}

}  // namespace duet::codegen::step
