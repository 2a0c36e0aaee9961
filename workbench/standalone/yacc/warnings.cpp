// duet warns of more than Bison does unasked. So -Werror refuses only what Bison would have shown.
#include "workbench/standalone/yacc/warnings.h"

#include <algorithm>

#include "workbench/analysis.h"

namespace duet::grammar::yacc {
namespace {

constexpr const char* kOnlyDuet = "";  // the category of a warning that Bison does not have

std::string category_of(const Diagnostic& warning) {
  switch (warning.code) {
    case Code::DefaultResolution:
      if (warning.message.ends_with("shift/reduce")) return "conflicts-sr";
      return warning.message.ends_with("reduce/reduce") ? "conflicts-rr" : kOnlyDuet;
    case Code::UselessPrecedence: return "precedence";
    case Code::UnknownDirective:
    case Code::UnreachableSymbol:
    case Code::UnproductiveSymbol:
    case Code::NeverReduced: return "other";
    default: return kOnlyDuet;
  }
}

}  // namespace

Warnings::Warnings(const Flags& flags) {
  for (const char* category :
       {kOnlyDuet, "conflicts-sr", "conflicts-rr", "counterexamples", "dangling-alias",
        "deprecated", "empty-rule", "midrule-values", "precedence", "yacc", "other"})
    choices_[category] = {};
  for (const auto& [name, value] : flags) {
    if (name != "--warnings") continue;
    for (const std::string& word : comma_separated(value.empty() ? "all" : value)) read(word);
  }
}

// word = [ "no-" ] ( "error" | [ "error=" ] category )
void Warnings::read(std::string_view word) {
  const auto take = [&](std::string_view beginning) {
    const bool is_there = word.starts_with(beginning);
    if (is_there) word.remove_prefix(beginning.size());
    return is_there;
  };
  const bool is_on = !take("no-");
  if (word == "error") {
    all_are_errors_ = is_on;
    return;
  }
  const bool is_about_errors = take("error=");
  if (word == "cex") word = "counterexamples";
  const bool is_everything = word == "none" || word == "everything";
  if (word.empty() || (!is_everything && word != "all" && !choices_.contains(std::string(word))))
    usage_error("-W has no category '{}'", word);
  const bool wanted = is_on != (word == "none");
  for (auto& [category, choice] : choices_) {
    if (category != word && !is_everything && (word != "all" || category == "counterexamples"))
      continue;
    if (is_about_errors) choice.is_error = wanted;
    if (wanted || !is_about_errors) choice.is_shown = wanted;
  }
}

bool Warnings::asks_for(const std::string& category) const {
  return choices_.at(category).is_shown.value_or(false);
}

Diagnostics Warnings::shown(const Diagnostics& diagnostics) const {
  const auto is_hidden = [&](const Diagnostic& each) {
    return !each.is_error() && choices_.at(category_of(each)).is_shown == false;
  };
  Diagnostics result;
  if (std::ranges::none_of(diagnostics.all(), is_hidden)) return diagnostics;
  for (const Diagnostic& each : diagnostics.all()) {
    if (!is_hidden(each)) result.add(each);
  }
  return result;
}

bool Warnings::refuse(const Diagnostics& diagnostics) const {
  return std::ranges::any_of(diagnostics.all(), [&](const Diagnostic& each) {
    const std::string category = category_of(each);
    const Choice& choice = choices_.at(category);
    return category != kOnlyDuet && choice.is_shown.value_or(category != "precedence") &&
           choice.is_error.value_or(all_are_errors_);
  });
}

}  // namespace duet::grammar::yacc
