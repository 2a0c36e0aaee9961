// Reads the program's variables out of memory, by their types, and writes them as Pascal would.
// That is a debugger's job. A value that was never set is written `?`.
#include <fmt/format.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/xxhash.h>

#include <bit>

#include "codegen/step/value_reader.h"
#include "codegen/step/variable_finder.h"
#include "sema/describe.h"

namespace duet::codegen::step {
namespace {

using Cell = Snapshot::Cell;
using Link = Snapshot::Link;

constexpr std::size_t kMaxText = 1000;    // of one variable
constexpr Int kMaxUnsetElements = 20;     // a longer array with no values is a single `?`
constexpr std::size_t kMaxLeaves = 2000;  // of one variable, before the rest are digested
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

class Inspector : ValueReader {
 public:
  Inspector(const State& state, const Interpreter& interpreter, bool lists_parts)
      : ValueReader(state, interpreter.memory()),
        interpreter_(interpreter),
        finder_(state, interpreter.memory()),
        lists_parts_(lists_parts) {}

  Snapshot snapshot() {
    Snapshot snapshot;
    for (const State::Frame& frame : state_.frames) {
      frame_ = &frame;
      snapshot.frames.push_back({frame.routine->spelling, frame.activation, frame.place, frame.call,
                                 frame.static_link, variables(snapshot.frames.size())});
    }
    snapshot.heap_count = state_.heap.size();
    for (const auto& [number, each] : state_.heap) {
      if (snapshot.heap.size() == Snapshot::kMaxHeapShown) break;
      std::vector<Cell> fields;
      if (each.type->record == nullptr) fields.push_back(inspect("^", each.address, *each.type));
      for (const sema::Field* field : active_fields(each.address, *each.type))
        fields.push_back(inspect(field->spelling, each.address + field->offset, *field->type));
      Cell whole = inspect(fmt::format("@{}", number), each.address, *each.type);
      if (lists_parts_) list_leaves(whole.leaves, each.address, *each.type);
      snapshot.heap.push_back(
          {number, sema::name_of(*each.type), std::move(whole), std::move(fields)});
    }
    return snapshot;
  }

 private:
  // ---- Variables

  std::vector<Cell> variables(std::size_t index) {
    std::vector<Cell> cells;
    for (const sema::Variable* variable : frame_->routine->variables) {
      const std::optional<Word> address = address_in_frame(*variable);
      const bool is_unnamed = variable->role == sema::Role::Bound && variable->spelling == "high";
      if (!address || is_unnamed) continue;
      const Type& type = *variable->type;
      Cell& cell = cells.emplace_back(Cell{std::string(shown_name(*variable)), {}});
      cell.is_parameter = variable->role == sema::Role::Parameter;
      write(cell, *address, type);
      if (lists_parts_) list_leaves(cell.leaves, *address, type);
      if (!cell.is_parameter || !variable->by_reference) continue;
      const std::optional<Link> link = finder_.find(*address, &type, size_of(type));
      const bool is_own_copy =
          link && !link->to_heap && link->owner == index && link->name == cell.name;
      if (!link || is_own_copy) continue;
      // What the variable itself points to, or shares, is drawn from the variable.
      cell.by_reference = true;
      cell.links = {*link};
      cell.shares.clear();
    }
    return cells;
  }

  Cell inspect(std::string_view name, Word address, const Type& type) {
    Cell cell{std::string(name), {}};
    write(cell, address, type);
    return cell;
  }

  // ---- Leaves

  void list_leaves(std::vector<Snapshot::Leaf>& leaves, Word address, const Type& type) {
    const std::optional<Elements> elements =
        type.is_array() ? elements_of(address, type) : std::nullopt;
    const std::vector<const sema::Field*> fields = active_fields(address, type);
    if (!is_readable(address, size_of(type)) || part_.size() > kMaxPartLength ||
        (fields.empty() && (!elements || elements->count == 0))) {
      leaves.push_back({part_, inspect({}, address, type).text});
      // The text of a long string is cut.
      if (const auto all =
              type.is(TypeKind::LongString) ? elements_of(address, type) : std::nullopt;
          all && all->count > Int{kMaxText})
        leaves.push_back(digest(*all, kMaxText));
      return;
    }
    for (const sema::Field* field : fields) {
      const WithinPart within(part_, *field);
      list_leaves(leaves, address + field->offset, *field->type);
    }
    for (Int i = 0; elements && i < elements->count; ++i) {
      if (leaves.size() >= kMaxLeaves) return leaves.push_back(digest(*elements, i));
      const WithinPart within(part_, *elements, i);
      list_leaves(leaves, elements->address(i), *type.element);
    }
  }

  Snapshot::Leaf digest(const Elements& elements, Int first) const {
    const llvm::StringRef bytes(at(elements.address(first)),
                                (elements.count - first) * elements.size);
    return {
        fmt::format("{}[{}..{}]", part_, elements.index(first), elements.index(elements.count - 1)),
        std::to_string(llvm::xxh3_64bits(bytes)), /*is_digest=*/true};
  }

  // ---- Values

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
      write_pointer(cell, read_word(address, sizeof(Word)), type.element);
    } else if (type.is(TypeKind::Routine)) {
      text += routine_name(read_word(address, sizeof(Word)));
    } else if (type.is(TypeKind::Set)) {
      write_set(text, address, type);
    } else if (type.is(TypeKind::ShortString)) {
      text += string_literal({at(address + 1), std::min(read_word(address, 1), type.size - 1)});
    } else if (type.is(TypeKind::LongString) || type.is_array()) {
      write_elements(cell, address, type);
    } else if (type.is(TypeKind::Record)) {
      write_record(cell, address, type);
    } else {
      text += "(a file)";
    }
  }

  // @x for a variable, @s.y for a part of one, and @3 for the third that `new` has made.
  void write_pointer(Cell& cell, Word pointer, const Type* referent) {
    const Word address = pointer & ((Word{1} << runtime::kGenerationShift) - 1);
    // Only `new` gives a pointer a generation.
    const auto numbered = state_.heap_numbers.find(address);
    const bool is_from_new = numbered != state_.heap_numbers.end();
    const bool is_stale = pointer != address && is_from_new &&
                          (!state_.heap.contains(numbered->second) ||
                           state_.heap.at(numbered->second).pointer != pointer);
    const std::optional<Link> link =
        pointer == 0 || is_stale
            ? std::nullopt
            : finder_.find(address, referent, referent != nullptr ? referent->size : 0);
    if (!link) {
      cell.text += pointer == 0 ? "nil" : is_from_new ? "(disposed)" : kInvalid;
      return;
    }
    cell.text += '@';
    if (link->to_heap) cell.text += fmt::format("{}{}", link->owner, link->name.empty() ? "" : ".");
    cell.text += link->name + link->part;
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

  void write_elements(Cell& cell, Word address, const Type& type) {
    const std::optional<Elements> elements = elements_of(address, type);
    if (!elements) {
      cell.text += kInvalid;
      return;
    }
    if (type.is(TypeKind::LongString)) {
      cell.text += string_literal({at(elements->first), static_cast<std::size_t>(elements->count)});
      return;
    }
    if (type.is(TypeKind::DynamicArray) && elements->count > 0 &&
        note_sharing(cell, address, *elements)) {
      // What the elements share in their turn is said of the array that has them first.
      const std::size_t count = cell.shares.size();
      write_list(cell, *elements, *type.element);
      cell.shares.resize(count);
    } else {
      write_list(cell, *elements, *type.element);
    }
  }

  // A parameter may have the elements without being counted among their references.
  bool note_sharing(Cell& cell, Word array, const Elements& elements) {
    const Word header = elements.first - sizeof(runtime::Counted);
    if (!cell.is_parameter && at<runtime::Counted>(header)->references == 1) return false;
    const std::optional<Link> first = finder_.find_earlier_holder(array);
    if (first) cell.shares.push_back({part_, *first});
    return first.has_value();
  }

  void write_list(Cell& cell, const Elements& elements, const Type& element) {
    if (elements.count > kMaxUnsetElements && !element.managed &&
        is_unset(elements.first, elements.count * elements.size)) {
      cell.text += '?';
      return;
    }
    cell.text += '(';
    for (Int i = 0; i < elements.count && begin_item(cell.text, "(", ", "); ++i) {
      std::optional<WithinPart> within;
      if (element.managed) within.emplace(part_, elements, i);
      write(cell, elements.address(i), element);
    }
    cell.text += ')';
  }

  void write_record(Cell& cell, Word address, const Type& type) {
    cell.text += '(';
    for (const sema::Field* field : active_fields(address, type)) {
      if (!begin_item(cell.text, "(", "; ")) break;
      cell.text.append(field->spelling).append(": ");
      const WithinPart within(part_, *field);
      write(cell, address + field->offset, *field->type);
    }
    cell.text += ')';
  }

  const Interpreter& interpreter_;
  VariableFinder finder_;
  const bool lists_parts_;
  std::string part_;  // of the cell, which is being written
};

}  // namespace

Snapshot take_snapshot(const State& state, const Interpreter& interpreter, bool lists_parts) {
  return Inspector(state, interpreter, lists_parts).snapshot();
}

}  // namespace duet::codegen::step
