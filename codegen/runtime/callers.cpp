#include "codegen/runtime/callers.h"

#include <algorithm>
#include <cinttypes>
#include <cstdarg>
#include <cstdio>
#include <cstring>

#include "support/system.h"

namespace duet::runtime {

void (*list_interpreted_callers)(CallerList& list);

namespace {

CallTable* newest_table;

struct TableEntry {
  const CallTable* table;
  const CallTable::Range* range;
};

// The last range of the routine's code that starts before the address. There is none for the code
// of the runtime, the C library or duet.
TableEntry search_tables(const void* routine, const void* address) {
  for (const CallTable* table = newest_table; table != nullptr; table = table->older) {
    const CallTable::Range* end = table->ranges + table->count;
    const CallTable::Range* range = std::find_if(
        table->ranges, end, [&](const CallTable::Range& each) { return each.start == routine; });
    if (range == end) continue;
    while (range + 1 != end && !range[1].begins_routine && range[1].start < address) ++range;
    return {table, range};
  }
  return {};
}

// A recursion has the same few addresses again and again.
TableEntry look_up(const void* routine, const void* address) {
  static struct {
    const void* address;
    TableEntry entry;
  } cache[251];
  auto& cached = cache[reinterpret_cast<std::uintptr_t>(address) % std::size(cache)];
  if (cached.address != address) cached = {address, search_tables(routine, address)};
  return cached.entry;
}

bool is_same_text(View a, View b) {
  return a.length == b.length && std::memcmp(a.text, b.text, a.length) == 0;
}

// Whole lines only, as many as there is room for.
struct Lines {
  [[gnu::format(printf, 2, 3)]] void add(const char* format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int added = std::vsnprintf(text + length, room - length, format, arguments);
    va_end(arguments);
    if (added > 0 && added < room - length) length += added;
  }

  void add_caller(const char* relation, const Caller& caller, Int times) {
    char line[32] = "";
    char repeats[48] = "";
    if (caller.line > 0) std::snprintf(line, sizeof line, ":%" PRId64, caller.line);
    if (times > 1) std::snprintf(repeats, sizeof repeats, " (%" PRId64 " times in all)", times);
    add("  %s %.*s at %.*s%s%s\n", relation, static_cast<int>(caller.routine.length),
        caller.routine.text, static_cast<int>(caller.file.length), caller.file.text, line, repeats);
  }

  char* text;
  int length;
  int room;
};

}  // namespace

void duet_add_call_table(CallTable* table) {
  table->older = newest_table;
  newest_table = table;
}

bool CallerList::add(const Caller& caller) {
  is_cut_short_ = count_ > kMaxCounted;
  if (is_cut_short_) return false;
  if (count_++ == 0) {
    newest_ = caller;
    return true;
  }
  Entry* const end = listed_ + listed_count_;
  Entry* const same = std::find_if(listed_, end, [&](const Entry& entry) {
    return entry.caller.line == caller.line && is_same_text(entry.caller.routine, caller.routine) &&
           is_same_text(entry.caller.file, caller.file);
  });
  if (same != end) {
    ++same->times;
  } else if (listed_count_ < kMaxListed) {
    listed_[listed_count_++] = {caller, 1};
  } else {
    ++unlisted_count_;
    oldest_unlisted_ = caller;
  }
  return true;
}

void CallerList::add_those_in_machine_code() {
  if (newest_table == nullptr) return;
  const auto visit = [](void* list, const void* routine, const void* address, bool interrupted) {
    return static_cast<CallerList*>(list)->add_frame(routine, address, interrupted);
  };
  os::unwind_stack(visit, this);
}

// One frame of the machine's stack holds its routine and those that were inlined into it. The table
// knows only calls, so of code that a signal has interrupted it gives only the first of these.
bool CallerList::add_frame(const void* routine, const void* address, bool is_interrupted) {
  const auto [table, range] = look_up(routine, is_interrupted ? routine : address);
  if (range == nullptr || range->place == CallTable::kNoPlace) return true;
  may_be_merged_ |=
      range->has_tail_calls || (range->is_optimised && table->places[range->place].line == 0);
  const auto text_at = [names = table->names](std::uint32_t offset) {
    return View{names + offset, static_cast<Int>(std::strlen(names + offset))};
  };
  for (std::uint32_t n = range->place; n != CallTable::kNoPlace; n = table->places[n].caller) {
    const CallTable::Place& place = table->places[n];
    if (!add({text_at(place.routine), text_at(place.file), place.line})) return false;
  }
  return true;
}

int CallerList::write(char* text, int length, int room, View file, Int line) const {
  if (count_ < 2) return length;
  Lines lines{text, length, room};
  lines.add_caller("in", {newest_.routine, line > 0 ? file : newest_.file, line}, 1);
  for (int i = 0; i < listed_count_; ++i)
    lines.add_caller("called from", listed_[i].caller, listed_[i].times);
  if (unlisted_count_ > 1) lines.add("  and through %" PRId64 " more\n", unlisted_count_ - 1);
  if (unlisted_count_ > 0) lines.add_caller("called from", oldest_unlisted_, 1);
  if (is_cut_short_)
    lines.add("  and from older calls: only the newest %" PRId64 " are counted\n", kMaxCounted);
  if (may_be_merged_)
    lines.add("  optimisation may have merged some calls; with -O0 all are listed\n");
  return lines.length;
}

}  // namespace duet::runtime
