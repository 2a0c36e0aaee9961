// The symbol table as `duet emit symbols` shows it: one block at a time, in the order of the
// source.
#include "frontend/views/symbols.h"

#include <algorithm>
#include <array>

#include "frontend/views/output.h"
#include "sema/describe.h"

namespace duet::frontend {
namespace {

using sema::SymbolKind;

// A longer name or type pushes the rest of its own line along, and no other.
constexpr std::size_t kMaxColumnWidth = 32;

std::string_view kind_of(const sema::Symbol& symbol) {
  if (symbol.kind == SymbolKind::Constant) return "constant";
  if (symbol.kind == SymbolKind::Type) return "type";
  if (symbol.kind == SymbolKind::Routine)
    return symbol.type->signature->result ? "function" : "procedure";
  switch (symbol.variable->role) {
    case sema::Role::TypedConstant: return "typed constant";
    case sema::Role::Parameter: return "parameter";
    case sema::Role::Bound: return "bound";
    default: return "variable";
  }
}

std::string type_of(const sema::Symbol& symbol) {
  const bool defines = symbol.kind == SymbolKind::Type && symbol.type->name == symbol.spelling;
  return defines ? sema::definition_of(*symbol.type) : sema::name_of(*symbol.type);
}

bool has_size(const sema::Symbol& symbol) {
  return (symbol.kind == SymbolKind::Type || symbol.kind == SymbolKind::Variable) &&
         !symbol.type->is(sema::TypeKind::OpenArray);
}

struct Storage {
  std::string_view words;
  std::string_view code;  // which scripts match, and so must stay as it is
};

Storage storage_of(const sema::Variable& variable) {
  if (variable.by_reference) return {"by reference", "by reference"};
  if (variable.is_static()) return {"static", "static"};
  if (!variable.captured) return {"in the stack frame", "on the stack"};
  return {"in the stack frame, shared with nested routines", "in the frame, for nested routines"};
}

std::string_view kind_of(const sema::Routine& routine) {
  return routine.is_main() ? "program" : routine.result != nullptr ? "function" : "procedure";
}

// Sema calls a program that has no heading `program`, which nothing else can be called.
std::string_view shown_name(const sema::Routine& routine) {
  return routine.spelling == "program" ? "(unnamed)" : routine.spelling;
}

}  // namespace

std::vector<Symbols> symbols_by_block(const sema::Program& program, const Sources& sources) {
  std::vector<Symbols> blocks(program.routines.size());
  for (const sema::Symbol& symbol : program.symbols) {
    if (symbol.owner != nullptr) blocks[symbol.owner->number].push_back(&symbol);
  }
  // In `t = (a, b)`, sema comes to t last. Offsets give the order only within one file.
  const auto place = [](const sema::Symbol* symbol) { return symbol->span.begin; };
  const auto file = [&](const sema::Symbol* symbol) { return &sources.file_at(place(symbol)); };
  for (Symbols& block : blocks) {
    for (auto first = block.begin(); first != block.end();) {
      const auto end = std::find_if(first, block.end(), [&](const sema::Symbol* symbol) {
        return file(symbol) != file(*first);
      });
      first = std::ranges::stable_sort(first, end, {}, place);
    }
  }
  return blocks;
}

std::string symbols_as_text(const sema::Program& program, const Sources& sources) {
  std::string text;
  const auto blocks = symbols_by_block(program, sources);
  for (const sema::Routine& routine : program.routines) {
    text += fmt::format(
        "{}{} {}{}\n", routine.is_main() ? "" : "\n", kind_of(routine), shown_name(routine),
        routine.is_nested() ? fmt::format(", inside {}", routine.parent->spelling) : "");
    std::vector<std::array<std::string, 5>> rows;
    std::array<std::size_t, 5> widths{};
    for (const sema::Symbol* symbol : blocks[routine.number]) {
      std::string details =
          symbol->constant != nullptr ? "= " + sema::to_text(*symbol->constant) : "";
      if (has_size(*symbol))
        details = fmt::format("{} byte{}", symbol->type->size, symbol->type->size == 1 ? "" : "s");
      if (symbol->variable != nullptr)
        details.append(details.empty() ? "" : ", ").append(storage_of(*symbol->variable).words);
      rows.push_back({place_text(symbol->span.begin, sources), std::string(kind_of(*symbol)),
                      std::string(symbol->spelling), type_of(*symbol), details});
      for (std::size_t i = 0; i < widths.size(); ++i) {
        if (rows.back()[i].size() <= kMaxColumnWidth)
          widths[i] = std::max(widths[i], rows.back()[i].size());
      }
    }
    for (const auto& row : rows) {
      for (std::size_t i = 0; i < row.size(); ++i)
        text += fmt::format("  {:{}}", row[i], widths[i]);
      text.erase(text.find_last_not_of(' ') + 1).push_back('\n');
    }
  }
  return text;
}

void write_symbols(JsonWriter& json, const sema::Program& program, const Sources& sources) {
  const auto blocks = symbols_by_block(program, sources);
  json.begin_array();
  for (const sema::Routine& routine : program.routines) {
    json.begin_object()
        .field("kind", kind_of(routine))
        .field("name", shown_name(routine))
        .key("parent");
    routine.is_main() ? json.null() : json.value(routine.parent->number);
    json.key("symbols").begin_array();
    for (const sema::Symbol* symbol : blocks[routine.number]) {
      json.begin_object().field("name", symbol->spelling).field("kind", kind_of(*symbol));
      json.field("type", type_of(*symbol)).span_fields(symbol->span, sources);
      if (has_size(*symbol)) json.field("size", symbol->type->size);
      if (symbol->constant != nullptr) json.field("value", sema::to_text(*symbol->constant));
      if (symbol->variable != nullptr) {
        const Storage storage = storage_of(*symbol->variable);
        json.field("storage", storage.code).field("where", storage.words);
      }
      json.end();
    }
    json.end().end();
  }
  json.end();
}

}  // namespace duet::frontend
