// Reads a file in the notation of lex, as flex does:
//
//   definitions:  digit  [0-9]
//                 %x COMMENT
//   %%
//   rules:        {digit}+       { return NUMBER; }
//                 <COMMENT>"*)"  BEGIN(INITIAL);
//   %%
//   code
//
// What an action returns gives its rule a name. A file with no "%%" is all rules.
#include <algorithm>
#include <set>
#include <utility>

#include "parser/generator/read/bison_scanner.h"
#include "support/ascii.h"
#include "support/names.h"
#include "workbench/lexing/lex/lex_file.h"

namespace duet::lexing {
namespace {

constexpr std::size_t kNotFound = std::string_view::npos;

// An action that is only a word is taken for the token's name too.
std::string name_in(std::string_view action) {
  const std::vector<std::string_view> tokens = c_tokens(action);
  const auto last = std::ranges::find(tokens.rbegin(), tokens.rend(), "return");
  if (last == tokens.rend())
    return std::ranges::all_of(action, is_word_character) && action != "ECHO" ? std::string(action)
                                                                              : "";
  const auto first = last.base();
  const auto end = std::find_if(
      first, tokens.end(), [](std::string_view token) { return token == ";" || token == "}"; });
  if (first == end) return "";
  const std::size_t begin = first->data() - action.data();
  std::string_view value = action.substr(begin, end[-1].data() + end[-1].size() - first->data());
  if (value.starts_with('(') && value.ends_with(')')) value = value.substr(1, value.size() - 2);
  return visible(value);
}

std::vector<std::string_view> words_of(std::string_view text) {
  constexpr std::string_view kSeparators = " \t\n,";
  std::vector<std::string_view> words;
  for (std::size_t at = text.find_first_not_of(kSeparators); at != kNotFound;) {
    const std::size_t end = text.find_first_of(kSeparators, at);
    words.push_back(text.substr(at, end - at));
    at = text.find_first_not_of(kSeparators, end);
  }
  return words;
}

// The name of a definition or of a start condition, at the front of the text.
std::string_view leading_name(std::string_view text) {
  if (text.empty() || !(is_letter(text[0]) || text[0] == '_')) return text.substr(0, 0);
  return {text.begin(),
          std::ranges::find_if_not(text, [](char c) { return is_word_character(c) || c == '-'; })};
}

// '{' opens a block, unless it begins "{name}".
bool opens_block(std::string_view text) {
  if (!text.starts_with('{')) return false;
  const std::string_view name = leading_name(text.substr(1));
  return name.empty() || !text.substr(1 + name.size()).starts_with('}');
}

// It begins as no C does, or its first word has an action after it.
bool looks_like_rule(std::string_view line) {
  const std::vector<std::string_view> words = words_of(line);
  if (words.size() < 2 || opens_block(line) || line.starts_with("<<")) return false;
  if (line.find_first_of("\"[<{\\.^") == 0) return true;
  const std::string_view first = words[0], second = words[1];
  if (first == "else" || first == "do") return second == "return";
  return first.find_first_of(");:}/#") != first.size() - 1 &&
         (second.starts_with('{') || second == "|" || second.starts_with("return") ||
          second.starts_with("ECHO") || second.starts_with("BEGIN") ||
          second.starts_with("printf"));
}

class RuleReader {
 public:
  RuleReader(const SourceFile& file, Diagnostics& diagnostics)
      : file_(file), rest_(file.text), diagnostics_(diagnostics) {
    lexicon_.is_lexer = true;
  }

  Lexicon read() && {
    if (has_sections(rest_)) read_definitions();
    read_prologue();
    while (!rest_.empty() && !rest_.starts_with("%%")) read_line({});
    if (lexicon_.rules.empty() && !has_sections(file_.text))
      error("there are no rules",
            "a rule is a pattern at the start of a line, and then its action");
    skip_line();
    code_.outside.push_back(rest_);
    study_code(code_, file_, lexicon_, diagnostics_);
    return std::move(lexicon_);
  }

 private:
  // The start conditions that have been listed for a rule, by itself and by the scopes round it.
  struct Scope {
    std::set<int> conditions;
    bool has_star = false;
    int depth = 0;
  };

  std::string_view line() const { return rest_.substr(0, rest_.find('\n')); }
  bool is_indented() const { return rest_.starts_with(' ') || rest_.starts_with('\t'); }
  void skip_line() { rest_.remove_prefix(std::min(line().size() + 1, rest_.size())); }
  void skip(std::string_view characters) {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(characters), rest_.size()));
  }

  [[noreturn]] void error(std::string message, std::string help = {}) const {
    pattern_error(span_in(file_, line()), std::move(message), std::move(help));
  }
  void warn(std::string_view part, std::string_view message, std::string_view help) {
    diagnostics_.report(Code::DoubtfulPattern, span_in(file_, part), "{}", message).help = help;
  }

  // What is between the next two characters and `closer`. The rest of that line is skipped.
  std::string_view read_through(std::string_view closer) {
    skip(" \t");
    const std::size_t end = rest_.find(closer, 2);
    if (end == kNotFound) error(fmt::format("this is never closed by '{}'", trimmed(closer)));
    const std::string_view inside = rest_.substr(2, end - 2);
    rest_.remove_prefix(end + closer.size());
    skip_line();
    return inside;
  }

  bool skip_comment_or_empty_line() {
    const std::string_view text = trimmed(line());
    if (text.starts_with("/*")) {
      read_through("*/");
    } else if (text.empty() || (is_indented() && text.starts_with("//"))) {
      skip_line();
    } else {
      return false;
    }
    return true;
  }

  // Lines that are indented, as far as the next that is not.
  std::string_view read_indented() {
    const std::string_view from = rest_;
    while (is_indented()) {
      if (!skip_comment_or_empty_line()) skip_line();
    }
    return from.substr(0, from.size() - rest_.size());
  }

  // ---- Before the first %%

  void read_definitions() {
    while (!rest_.starts_with("%%")) {
      if (rest_.empty()) error("expected '%%' before the rules");
      if (skip_comment_or_empty_line()) continue;
      if (rest_.starts_with("%{")) {
        const bool ends_at_margin =
            line().find("%}") == kNotFound && rest_.find("\n%}") < rest_.find("\n%%");
        code_.outside.push_back(read_through(ends_at_margin ? "\n%}" : "%}"));
      } else if (rest_.starts_with("%top")) {
        code_.outside.push_back(read_action());
      } else if (is_indented()) {
        code_.outside.push_back(read_indented());
      } else {
        rest_.starts_with('%') || rest_.starts_with('#') ? read_directive() : read_definition();
        skip_line();
      }
    }
    skip_line();
  }

  void read_directive() {
    const std::vector<std::string_view> words = words_of(line().substr(0, line().find("/*")));
    const std::string directive = to_lower(words.front());
    for (const std::string_view word : std::span(words).subspan(1)) {
      if (directive == "%option") read_option(to_lower(word));
      if (directive.starts_with("%s") || directive.starts_with("%x"))
        declare(word, directive.starts_with("%x"));
    }
  }

  void read_option(std::string_view option) {
    const bool is_on = !option.starts_with("no");
    option.remove_prefix(is_on ? 0 : 2);
    if (option == "caseless" || option == "case-insensitive") lexicon_.ignores_case = is_on;
    if (option == "caseful" || option == "case-sensitive") lexicon_.ignores_case = !is_on;
    if (option == "lex-compat") lexicon_.is_lex_compatible = is_on;
  }

  void declare(std::string_view name, bool is_exclusive) {
    constexpr std::size_t kMaxConditions = 500;
    if (lexicon_.conditions.size() == kMaxConditions)
      error(fmt::format("there are more than {} start conditions", kMaxConditions));
    if (condition_named(lexicon_, name))
      return warn(name, "this start condition has been declared already", "");
    lexicon_.conditions.push_back({std::string(name), is_exclusive});
  }

  void read_definition() {
    const std::string_view name = leading_name(rest_);
    const std::string_view pattern = trimmed(line().substr(name.size()));
    if (name.empty() || pattern.empty())
      error("expected a name and its pattern, as in  digit  [0-9]");
    lexicon_.definitions[std::string(name)] = PatternText(file_, pattern);
  }

  // ---- The rules

  // Before the first rule, whatever is indented is C.
  void read_prologue() {
    while (!rest_.empty()) {
      if (skip_comment_or_empty_line()) continue;
      if (trimmed(line()).starts_with("%{")) {
        code_.prologue.push_back(read_through("%}"));
      } else if (is_indented()) {
        if (looks_like_rule(trimmed(line())))
          warn(trimmed(line()), "this looks like a rule, but it is indented, so lex takes it for C",
               "begin a rule at the start of its line");
        code_.prologue.push_back(read_action());
      } else {
        return;
      }
    }
  }

  void read_line(const Scope& scope) {
    if (skip_comment_or_empty_line()) return;
    const std::string_view text = trimmed(line());
    if (text.starts_with("%{")) {
      read_through("%}");
    } else if (is_indented() && opens_block(text)) {
      warn(text, "this code belongs to no rule", "begin an action on the line of its pattern");
      read_action();
    } else {
      if (is_indented() && scope.depth == 0 && !std::exchange(has_indented_rule_, true))
        warn(text, "flex takes this indented line for a rule, as duet does, but lex takes it for C",
             "begin a rule at the start of its line");
      skip(" \t");
      read_rule(scope);
    }
  }

  // conditions = "<" ( "*" | name { "," name } ) ">"
  void read_conditions(Scope& scope) {
    const std::size_t end = rest_.find('>');
    const std::vector<std::string_view> names = words_of(rest_.substr(1, end - 1));
    const auto is_name = [](std::string_view word) {
      return word == "*" || leading_name(word) == word;
    };
    if (end == kNotFound || names.empty() || !std::ranges::all_of(names, is_name))
      error("this '<' begins a list of start conditions, such as <COMMENT>",
            "for the character, write \"<\"");
    for (const std::string_view name : names) {
      if (const std::optional<int> condition = condition_named(lexicon_, name)) {
        scope.conditions.insert(*condition);
      } else if (name == "*") {
        scope.has_star = true;
      } else {
        warn_undeclared(name, file_, lexicon_, diagnostics_);
      }
    }
    rest_.remove_prefix(end + 1);
  }

  // scope = conditions "{" { rule } "}"
  void read_scope(Scope scope) {
    constexpr int kMaxScopes = 20;
    if (++scope.depth > kMaxScopes) error("start conditions are nested too deeply");
    const Span opening = span_in(file_, rest_.substr(0, 1));
    for (rest_.remove_prefix(1); !trimmed(line()).starts_with('}'); read_line(scope)) {
      if (rest_.empty() || rest_.starts_with("%%"))
        pattern_error(opening, "expected the '}' that ends the rules of this start condition");
    }
    skip_line();
  }

  // rule = [ conditions ] ( pattern | "<<EOF>>" ) action
  void read_rule(Scope scope) {
    constexpr std::string_view kEnd = "<<EOF>>";
    if (rest_.starts_with('<') && !rest_.starts_with(kEnd)) {
      read_conditions(scope);
      if (trimmed(line()).empty() || trimmed(line()) == "{") skip(" \t\n");
      if (opens_block(rest_)) return read_scope(scope);
      if (is_indented()) error("a blank cannot come between a start condition and its pattern");
    }
    TokenRule rule{.span = span_in(file_, rest_.substr(0, kEnd.size()))};
    if (!rest_.starts_with(kEnd)) {
      // Inside (?x:...), a pattern may go on to the next lines.
      constexpr std::size_t kMaxLongPattern = 10'000;
      const std::size_t reach =
          std::max(line().size(), line().find("(?") == kNotFound ? 0 : kMaxLongPattern);
      rule =
          parse_pattern({file_, rest_.substr(0, reach)}, PatternForm::Rule, lexicon_, diagnostics_);
    }
    rest_.remove_prefix(rule.span.end - span_in(file_, rest_).begin);
    place(rule, scope);
    lexicon_.rules.push_back(std::move(rule));

    // The action "|" is that of the next rule.
    const std::string_view action =
        trimmed(line()).starts_with("%{") ? read_through("%}") : read_action();
    if (action.starts_with('|')) return;
    code_.actions.push_back(action);
    for (; complete_ < lexicon_.rules.size(); ++complete_) {
      lexicon_.rules[complete_].name = name_in(action);
      lexicon_.rules[complete_].action = parse_c(c_tokens(action));
    }
  }

  // An <<EOF>> that lists no conditions is for all that have none yet, exclusive or not.
  void place(TokenRule& rule, const Scope& scope) {
    rule.names_conditions = !scope.conditions.empty() && !scope.has_star;
    rule.conditions.clear();
    for (int each = 0; each < std::ssize(lexicon_.conditions); ++each) {
      const bool by_default = rule.pattern == nullptr ? !have_end_rules_.contains(each)
                                                      : !lexicon_.conditions[each].is_exclusive;
      if (scope.has_star || (rule.names_conditions ? scope.conditions.contains(each) : by_default))
        rule.conditions.push_back(each);
    }
    if (rule.pattern == nullptr)
      have_end_rules_.insert(rule.conditions.begin(), rule.conditions.end());
  }

  // To the end of the line, or of a later one if a brace is open.
  std::string_view read_action() {
    std::size_t end = 0;
    int depth = 0;
    while (end < rest_.size() && (rest_[end] != '\n' || depth > 0)) {
      depth += rest_[end] == '{' ? 1 : rest_[end] == '}' ? -1 : 0;
      const std::string_view code = rest_.substr(end);
      end += std::max<std::size_t>(
          grammar::c_comment_or_literal_length(
              code.starts_with("//") ? code.substr(0, code.find('\n')) : code),
          1);
    }
    if (depth > 0) error("this action's '{' is never closed");
    const std::string_view action = trimmed(rest_.substr(0, end));
    rest_.remove_prefix(std::min(end + 1, rest_.size()));
    return action;
  }

  const SourceFile& file_;
  std::string_view rest_;
  Diagnostics& diagnostics_;
  Lexicon lexicon_;
  CodeBlocks code_;
  std::size_t complete_ = 0;  // the rules before this one have their actions
  std::set<int> have_end_rules_;
  bool has_indented_rule_ = false;
};

}  // namespace

bool has_sections(std::string_view text) {
  return text.starts_with("%%") || text.find("\n%%") != kNotFound;
}

Lexicon read_lex_file(const SourceFile& file, Diagnostics& diagnostics) {
  return RuleReader(file, diagnostics).read();
}

}  // namespace duet::lexing
