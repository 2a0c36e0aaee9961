// The table of diagnostic codes, and the list that collects a compilation's errors and warnings.
#include "support/diagnostics.h"

#include <algorithm>

namespace duet {
namespace {

constexpr CodeInfo kCodes[] = {
#define DUET_DIAGNOSTIC(id, name, severity) {Code::id, name, Severity::severity},
#include "support/grammar_codes.def"
#include "support/pascal_codes.def"
#include "support/sema_codes.def"
#undef DUET_DIAGNOSTIC
};

}  // namespace

std::span<const CodeInfo> all_codes() { return kCodes; }

const CodeInfo& info(Code code) { return kCodes[static_cast<std::size_t>(code)]; }

Diagnostic extension_error(Span span, std::string_view feature) {
  return {Code::Extension, span, fmt::format("{} is an extension to ISO 7185 Pascal", feature),
          "the default mode, --std=fpc, accepts it"};
}

Diagnostic unsupported_error(Span span, std::string_view features) {
  return {Code::NotSupported, span, fmt::format("{} are not supported", features),
          "duet compiles the Pascal that is taught: one program of procedures and functions"};
}

Diagnostic& Diagnostics::add(Diagnostic diagnostic) {
  last_was_kept_ = false;
  const Span place{diagnostic.span.begin, diagnostic.span.begin};
  const auto covers = [place](Span span) { return span.contains(place); };
  const auto is_same = [&](const Diagnostic& earlier) {
    return earlier.span.begin == place.begin && earlier.code == diagnostic.code &&
           earlier.message == diagnostic.message;
  };
  if (std::ranges::any_of(suppressed_, covers) || std::ranges::any_of(kept_, is_same)) {
    return dropped_ = std::move(diagnostic);
  }
  std::size_t& count = diagnostic.is_error() ? errors_ : warnings_;
  if (++count > kMaxKept) return dropped_ = std::move(diagnostic);
  last_was_kept_ = true;
  return kept_.emplace_back(std::move(diagnostic));
}

void Diagnostics::withdraw_errors(Span span) {
  errors_ -= std::erase_if(kept_, [span](const Diagnostic& each) {
    return each.is_error() && span.contains(each.span);
  });
  last_was_kept_ = false;
}

void Diagnostics::sort_by_place() {
  std::ranges::stable_sort(kept_, {}, [](const Diagnostic& d) { return d.span.begin; });
}

}  // namespace duet
