#include "frontend/views/passes.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "frontend/views/diff.h"
#include "frontend/views/json_writer.h"

namespace duet::frontend {
namespace {

// The changed lines, with a few of the others round them.
std::string diff_with_context(const std::vector<DiffLine>& lines) {
  constexpr std::size_t kContext = 2;
  std::string text;
  bool was_shown = true;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const bool is_shown = std::any_of(lines.begin() + (i - std::min(i, kContext)),
                                      lines.begin() + std::min(i + kContext + 1, lines.size()),
                                      [](const DiffLine& line) { return line.mark != ' '; });
    if (is_shown) text += fmt::format("{}{}\n", lines[i].mark, lines[i].text);
    if (std::exchange(was_shown, is_shown) && !is_shown) text += " ...\n";
  }
  return text;
}

}  // namespace

std::string_view purpose_of(std::string_view pass) {
#define DUET_PASS(name, purpose) \
  if (pass == (name)) return purpose;
#include "frontend/views/passes.def"
#undef DUET_PASS
  return "One of LLVM's passes, which its own documentation describes.";
}

std::string passes_as_text(const codegen::PassHistory& history) {
  std::string text;
  std::size_t number = 0;
  for (const codegen::PassHistory::Change& change : history.changes) {
    text += fmt::format("{}=== {}. {} on {}\n{}\n\n", text.empty() ? "" : "\n", ++number,
                        change.pass, change.function, purpose_of(change.pass));
    text += diff_with_context(diff(*change.before, *change.after));
  }
  if (!history.is_whole) return text + "\nThe later passes are left out; try --routine=NAME.\n";
  return text.empty() ? "No pass changed anything.\n" : text;
}

std::string passes_as_json(const codegen::PassHistory& history) {
  JsonWriter json;
  json.begin_object().field("cut_short", !history.is_whole).key("passes").begin_array();
  for (const codegen::PassHistory::Change& change : history.changes) {
    std::string ir;
    for (const codegen::Listing::Line& line : change.after->lines) ir.append(line.text) += '\n';
    json.begin_object().field("name", change.pass).field("function", change.function);
    json.field("description", purpose_of(change.pass)).field("ir", ir).end();
  }
  return std::move(json).finish();
}

}  // namespace duet::frontend
