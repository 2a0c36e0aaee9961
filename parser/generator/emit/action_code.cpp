// Translates a semantic action into plain C++. An LR parser keeps a value beside each symbol on its
// stack, so $1, $2 and $name become places on that stack, and $$ the value that the reduction
// pushes (Dragon Book, 4.9.1).
#include <algorithm>
#include <charconv>
#include <optional>

#include "parser/generator/emit/code_writer.h"
#include "parser/generator/read/bison_scanner.h"
#include "support/ascii.h"

namespace duet::grammar {
namespace {

// reference = ( "$" [ "<" type ">" ] | "@" ) ( "$" | number | name | "[" name "]" )
struct Reference {
  std::string_view text;
  std::string_view type;
  std::string_view target;
};

Reference scan_reference(std::string_view code) {
  Reference reference;
  std::string_view rest = code.substr(1);
  const auto bracketed = [&](char open, char close) {
    const std::size_t end = rest.starts_with(open) ? rest.find(close) : std::string_view::npos;
    if (end == std::string_view::npos) return std::string_view{};
    const std::string_view inside = rest.substr(1, end - 1);
    rest.remove_prefix(end + 1);
    return inside;
  };
  reference.type = bracketed('<', '>');
  reference.target = bracketed('[', ']');
  if (reference.target.empty()) {
    std::size_t length = rest.starts_with('$') || rest.starts_with('-') ? 1 : 0;
    while (!rest.starts_with('$') && length < rest.size() && is_word_character(rest[length])) {
      ++length;
    }
    reference.target = rest.substr(0, length);
    rest.remove_prefix(length);
  }
  reference.text = code.substr(0, code.size() - rest.size());
  return reference;
}

class ActionTranslator {
 public:
  ActionTranslator(const Grammar& grammar, const Rule& rule, const ValueNames& names,
                   Diagnostics& diagnostics)
      : grammar_(grammar), names_(names), action_(*rule.action), diagnostics_(diagnostics) {}

  std::string translate() {
    std::string translated;
    const std::string_view code = action_.code.text;
    for (std::size_t i = 0; i < code.size();) {
      if (code[i] == '$' || code[i] == '@') {
        const Reference reference = scan_reference(code.substr(i));
        span_.begin = action_.code.span.begin + i;
        span_.end = span_.begin + reference.text.size();
        translated += expression_for(reference);
        i += reference.text.size();
      } else {
        const std::size_t length =
            std::max<std::size_t>(c_comment_or_literal_length(code.substr(i)), 1);
        translated += code.substr(i, length);
        i += length;
      }
    }
    return translated;
  }

 private:
  static constexpr int kResult = INT16_MIN;  // the position that stands for $$

  std::optional<int> position_of(std::string_view target) const {
    if (target.empty()) return std::nullopt;
    if (target == "$") return kResult;
    const int count = static_cast<int>(action_.operands.size());
    int number = 0;
    const auto [end, error] = std::from_chars(target.data(), target.data() + target.size(), number);
    if (error == std::errc{} && end == target.data() + target.size()) {
      return number > kResult && number <= count ? std::optional(number) : std::nullopt;
    }
    std::vector<int> matches;
    if (action_.result.name == target) matches.push_back(kResult);
    for (int i = 0; i < count; ++i) {
      if (action_.operands[i].name == target) matches.push_back(i + 1);
    }
    return matches.size() == 1 ? std::optional(matches.front()) : std::nullopt;
  }

  std::string expression_for(const Reference& reference) {
    const std::optional<int> position = position_of(reference.target);
    if (!position) {
      diagnostics_.report(Code::BadReference, span_,
                          "'{}' does not name exactly one symbol before this action",
                          reference.text);
      return {};
    }
    const ValueNames::Position place = *position == kResult ? std::nullopt : position;
    if (reference.text.starts_with('@')) return names_.location(place);
    std::string_view type = reference.type;
    if (type.empty() && *position == kResult) type = action_.result.type;
    if (type.empty() && *position > 0) type = action_.operands[*position - 1].type;
    std::string value = names_.value(place);
    if (!type.empty()) return names_.member(value, type);
    if (grammar_.directives().union_members) {
      diagnostics_.report(Code::BadReference, span_, "'{}' has no type", reference.text)
          .with_help(
              "name a member of the %union for its symbol, with %token <member> or "
              "%type <member>");
    }
    return value;
  }

  const Grammar& grammar_;
  const ValueNames& names_;
  const SemanticAction& action_;
  Diagnostics& diagnostics_;
  Span span_{};  // of the reference being translated
};

}  // namespace

std::string translate_action(const Grammar& grammar, const Rule& rule, const ValueNames& names,
                             Diagnostics& diagnostics) {
  return ActionTranslator(grammar, rule, names, diagnostics).translate();
}

}  // namespace duet::grammar
