#include "frontend/views/step_changes.h"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "frontend/views/steps.h"
#include "support/diagnostic_text.h"

namespace duet::frontend {
namespace {

using codegen::Snapshot;

constexpr std::size_t kMaxShortValue = 30;  // of a longer one, only the changed parts are shown
constexpr std::size_t kMaxRepeatedValue = 100;
constexpr std::size_t kMaxChangedParts = 20;

// A variable, or a part of one.
struct ChangedValue {
  std::string name;
  std::string value{};  // each of these is empty if there is none to show
  std::string was{};
  std::string remark{};
};

// To one frame or heap variable.
struct Change {
  enum class Kind { Began, Changed, Ended };
  Kind kind;
  bool on_heap;
  std::size_t owner;       // the index of the frame, or the number of the heap variable
  std::string_view title;  // the routine, or the type
  std::vector<ChangedValue> values{};
};

std::vector<ChangedValue> changed_parts(const Snapshot::Cell& old, const Snapshot::Cell& cell) {
  std::unordered_map<std::string_view, std::string_view> old_texts;
  for (const Snapshot::Leaf& leaf : old.leaves) old_texts[leaf.part] = leaf.text;
  std::vector<ChangedValue> parts;
  for (const auto& [part, text, is_digest] : cell.leaves) {
    const std::string_view was = old_texts[part];
    if (was == text) continue;
    parts.push_back(is_digest ? ChangedValue{.name = cell.name + part, .remark = "has changed"}
                              : ChangedValue{cell.name + part, text, std::string(was)});
  }
  return parts;
}

// `old` is null for a variable that is new.
void compare_cells(const Snapshot::Cell* old, const Snapshot::Cell& cell,
                   std::vector<ChangedValue>& values) {
  const std::string remark = remark_on(cell);
  const bool has_new_remark = remark != (old != nullptr ? remark_on(*old) : "");
  const bool is_long = cell.text.size() > kMaxRepeatedValue;
  // A long value is shown where its variable is, and not again for each parameter that refers to
  // it.
  const bool is_shown_elsewhere = is_long && cell.by_reference && !cell.links.front().to_heap;
  if (is_shown_elsewhere || (old != nullptr && old->leaves == cell.leaves)) {
    if (has_new_remark) {
      values.push_back({cell.name, is_long ? "" : cell.text, "",
                        remark.empty() ? "no longer shares its elements" : remark});
    }
    return;
  }
  if (old == nullptr) return values.push_back({cell.name, cell.text, "", remark});

  std::vector<ChangedValue> parts = changed_parts(*old, cell);
  const bool is_shorter = cell.leaves.size() < old->leaves.size();
  const bool is_mostly_new = parts.size() > std::max(kMaxChangedParts, cell.leaves.size() / 2);
  const bool is_whole =
      cell.leaves.size() == 1 || (cell.text.size() <= kMaxShortValue && cell.text != old->text);
  if (is_whole || is_shorter || is_mostly_new) {
    const bool was_long = old->text.size() > kMaxRepeatedValue;
    return values.push_back({cell.name, cell.text, was_long ? "" : old->text, remark});
  }
  if (const std::size_t count = parts.size(); count > kMaxChangedParts) {
    parts.resize(kMaxChangedParts);
    parts.push_back(
        {.name = cell.name, .remark = fmt::format("and {} more parts", count - kMaxChangedParts)});
  }
  values.insert(values.end(), parts.begin(), parts.end());
  if (has_new_remark) {
    values.push_back(
        {.name = cell.name, .remark = remark.empty() ? "no longer shares its elements" : remark});
  }
}

std::vector<Change> find_changes(const Snapshot& before, const Snapshot& step) {
  using enum Change::Kind;
  std::vector<Change> changes;
  const auto keep = [&](Change change) {
    if (change.kind != Changed || !change.values.empty()) changes.push_back(std::move(change));
  };

  std::size_t common = 0;
  while (common < std::min(before.frames.size(), step.frames.size()) &&
         before.frames[common].activation == step.frames[common].activation)
    ++common;
  for (std::size_t i = before.frames.size(); i-- > common;)
    keep({Ended, false, i, before.frames[i].routine});
  for (std::size_t i = 0; i < step.frames.size(); ++i) {
    const std::vector<Snapshot::Cell>& cells = step.frames[i].variables;
    Change change{i < common ? Changed : Began, false, i, step.frames[i].routine};
    for (std::size_t k = 0; k < cells.size(); ++k)
      compare_cells(i < common ? &before.frames[i].variables[k] : nullptr, cells[k], change.values);
    keep(std::move(change));
  }

  // A snapshot has the oldest heap variables, so one leaves it only by being disposed of.
  const auto number = &Snapshot::HeapVariable::number;
  for (const Snapshot::HeapVariable& old : before.heap) {
    if (!std::ranges::binary_search(step.heap, old.number, {}, number))
      keep({Ended, true, old.number, old.type});
  }
  for (const Snapshot::HeapVariable& each : step.heap) {
    const auto old = std::ranges::find(before.heap, each.number, number);
    const bool is_new = old == before.heap.end();
    Change change{is_new ? Began : Changed, true, each.number, each.type};
    compare_cells(is_new ? nullptr : &old->whole, each.whole, change.values);
    keep(std::move(change));
  }
  return changes;
}

// What follows the name: " = 2   (was 1)".
std::string changed_value_as_text(const ChangedValue& each) {
  std::string text = each.value.empty() ? "" : " = " + printable(each.value);
  if (!each.was.empty()) text += fmt::format("   (was {})", printable(each.was));
  if (!each.remark.empty()) text += fmt::format("   ({})", each.remark);
  return text + '\n';
}

}  // namespace

std::string changes_as_text(const Snapshot& before, const Snapshot& step, const Sources& sources) {
  using enum Change::Kind;
  std::string text = step_heading(step, sources);
  for (const auto& [kind, on_heap, owner, title, values] : find_changes(before, step)) {
    const std::string heading = fmt::format("  {}{:<2} {}", on_heap ? '@' : '#', owner, title);
    if (on_heap && values.size() == 1 && values.front().name == fmt::format("@{}", owner)) {
      text += heading + changed_value_as_text(values.front());
      continue;
    }
    text += kind == Ended ? heading + (on_heap ? " is disposed of\n" : " has returned\n")
            : kind == Began && !on_heap ? frame_heading(step, owner, sources)
                                        : heading + '\n';
    for (const ChangedValue& each : values)
      text += "       " + printable(each.name) + changed_value_as_text(each);
  }
  const std::size_t unshown = step.heap_count - step.heap.size();
  if (unshown != before.heap_count - before.heap.size())
    text += fmt::format("  and {} more on the heap\n", unshown);
  return text;
}

void write_changes(JsonWriter& json, const Snapshot& before, const Snapshot& step,
                   const Sources& sources) {
  constexpr std::string_view kKinds[] = {"began", "changed", "ended"};
  write_step_heading(json.begin_object(), step, sources);
  json.key("changes").begin_array();
  for (const auto& [kind, on_heap, owner, title, values] : find_changes(before, step)) {
    json.begin_object().field("kind", kKinds[static_cast<int>(kind)]);
    json.field(on_heap ? "heap" : "frame", owner);
    if (kind == Change::Kind::Began && !on_heap) {
      write_frame_heading(json, step, owner, sources);
    } else {
      json.field(on_heap ? "type" : "routine", title);
    }
    json.key("values").begin_array();
    for (const auto& [name, value, was, remark] : values) {
      json.begin_object().field("name", name);
      if (!value.empty()) json.field("value", value);
      if (!was.empty()) json.field("was", was);
      if (!remark.empty()) json.field("remark", remark);
      json.end();
    }
    json.end().end();
  }
  json.end().end();
}

}  // namespace duet::frontend
