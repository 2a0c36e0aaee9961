// Reads a file in the notation of lex:
//
//   definitions:  digit  [0-9]
//   %%
//   rules:        {digit}+  { return NUMBER; }
//   %%
//
// The C code is skipped, except that what an action returns gives its rule a name. A file with no
// "%%" is all rules.
#include <algorithm>
#include <utility>

#include "parser/generator/read/bison_scanner.h"
#include "parser/generator/read/reader.h"
#include "support/ascii.h"
#include "workbench/lexing/patterns.h"

namespace duet::lexing {
namespace {

constexpr std::size_t kNotFound = std::string_view::npos;

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t\n") + 1);
}

// An action that is only a word is taken for the token's name too.
std::string name_in(std::string_view action) {
  const std::size_t found = action.rfind("return");
  if (found == kNotFound)
    return std::ranges::all_of(action, is_word_character) && action != "ECHO" ? std::string(action)
                                                                              : "";
  std::string_view value = trimmed(action.substr(found + 6));
  value = trimmed(
      value.substr(0, value.find(';', value.find("';'") == kNotFound ? 0 : value.find("';'") + 3)));
  if (value.starts_with('(') && value.ends_with(')')) value = value.substr(1, value.size() - 2);
  return visible(value);
}

class RuleReader {
 public:
  RuleReader(const SourceFile& file, Diagnostics& diagnostics)
      : file_(file), rest_(file.text), diagnostics_(diagnostics) {
    lexicon_.is_file = true;
  }

  Lexicon read() && {
    if (rest_.starts_with("%%") || rest_.find("\n%%") != kNotFound) read_definitions();
    while (!rest_.empty() && !rest_.starts_with("%%")) {
      if (!skip_code()) read_rule(true);
    }
    if (lexicon_.rules.empty())
      error("there are no rules",
            "a rule is a pattern at the start of a line, and then its action");
    return std::move(lexicon_);
  }

 private:
  Span line_span() const {
    const Offset begin = file_.base + (rest_.data() - file_.text.data());
    return {begin, static_cast<Offset>(begin + line().size())};
  }
  std::string_view line() const { return rest_.substr(0, rest_.find('\n')); }
  void skip_line() { rest_.remove_prefix(std::min(line().size() + 1, rest_.size())); }
  void skip_blanks() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t"), rest_.size()));
  }

  [[noreturn]] void error(std::string message, std::string help = {}) const {
    throw grammar::SyntaxError{
        {Code::PatternSyntax, line_span(), std::move(message), std::move(help), {}}};
  }

  void skip_through(std::string_view closer) {
    const std::size_t end = rest_.find(closer);
    if (end == kNotFound) error(fmt::format("this is never closed by '{}'", trimmed(closer)));
    rest_.remove_prefix(end + closer.size());
    skip_line();
  }

  // Lex copies these to its output: %{ ... %}, comments, and whatever is indented.
  bool skip_code() {
    if (rest_.starts_with("%{")) {
      skip_through("%}");
    } else if (rest_.starts_with("%top{")) {
      skip_through("\n}");
    } else if (trimmed(line()).starts_with("/*")) {
      skip_through("*/");
    } else if (line().empty() || rest_.front() == ' ' || rest_.front() == '\t') {
      skip_line();
    } else {
      return false;
    }
    return true;
  }

  void read_definitions() {
    std::vector<std::string_view> definitions;
    while (!rest_.starts_with("%%")) {
      if (rest_.empty()) error("expected '%%' before the rules");
      if (skip_code()) continue;
      const std::string_view text = line();
      if (text.starts_with("%option") &&
          (text.find(" caseless") != kNotFound || text.find(" case-insensitive") != kNotFound))
        lexicon_.ignores_case = true;
      if (!text.starts_with('%')) definitions.push_back(text);
      skip_line();
    }
    const std::string_view rules = rest_;
    define_all(definitions);
    rest_ = rules;
    skip_line();
  }

  // A definition may use one that comes later, so those wait for another round.
  void define_all(std::vector<std::string_view>& definitions) {
    const auto name_of = [](std::string_view text) {
      return text.substr(0, text.find_first_of(" \t"));
    };
    constexpr std::size_t kMaxDefinitions = 500;
    if (definitions.size() > kMaxDefinitions)
      error(fmt::format("there are more than {} definitions", kMaxDefinitions));
    while (!definitions.empty()) {
      std::vector<std::string> waiting;
      waiting.reserve(definitions.size());
      for (const std::string_view each : definitions)
        waiting.push_back(fmt::format("{{{}}}", name_of(each)));
      auto next = std::ranges::find_if(definitions, [&](std::string_view text) {
        return std::ranges::none_of(
            waiting, [&](const std::string& use) { return text.find(use) != kNotFound; });
      });
      if (next == definitions.end()) next = definitions.begin();
      rest_ = *next;
      const std::string name(name_of(rest_));
      if (!(is_letter(name[0]) || name[0] == '_') || trimmed(rest_) == name)
        error("expected a name and its pattern, as in  digit  [0-9]");
      rest_.remove_prefix(name.size());
      skip_blanks();
      const TokenRule definition = parse_pattern(rest_, file_, lexicon_, diagnostics_);
      if (definition.given_back > 0 ||
          (!trimmed(rest_).empty() && !trimmed(rest_).starts_with("/*")))
        error("a definition is one pattern, with no '/' or '$' at its end",
              "a blank in a pattern needs quotes");
      lexicon_.definitions[name] = definition.pattern;
      definitions.erase(next);
    }
  }

  // Only the automaton for the start condition INITIAL is built.
  bool read_conditions() {
    const std::size_t end = line().find('>');
    if (end == kNotFound)
      error("this '<' begins a start condition, and is never closed",
            "for the character, write \"<\"");
    const std::string_view names = rest_.substr(0, end + 1);
    const bool is_initial = names == "<*>" || names.find("INITIAL") != kNotFound;
    if (!is_initial && !std::exchange(has_left_out_, true)) {
      diagnostics_
          .report(Code::DoubtfulPattern, line_span(),
                  "the rules for other start conditions than INITIAL are left out")
          .with_help("each condition has an automaton of its own");
    }
    rest_.remove_prefix(names.size());
    return is_initial;
  }

  void read_rule(bool is_wanted) {
    if (rest_.starts_with('<') && !rest_.starts_with("<<EOF>>")) {
      is_wanted = read_conditions();
      if (trimmed(line()) == "{") return read_scope(is_wanted);
    }
    if (rest_.starts_with("<<EOF>>")) {
      rest_.remove_prefix(7);
      read_action();
      return;
    }
    if (!is_wanted && rest_.starts_with('^')) rest_.remove_prefix(1);
    const TokenRule rule = parse_pattern(rest_, file_, lexicon_, diagnostics_);
    const std::string_view action = read_action();
    if (!is_wanted) return;
    lexicon_.rules.push_back(rule);
    // The action "|" is that of the next rule.
    for (; action != "|" && named_ < lexicon_.rules.size(); ++named_)
      lexicon_.rules[named_].name = name_in(action);
  }

  // <CONDITION>{ rules }
  void read_scope(bool is_wanted) {
    constexpr int kMaxScopes = 20;
    if (++scopes_ > kMaxScopes) error("start conditions are nested too deeply");
    for (skip_line(); skip_blanks(), trimmed(line()) != "}";) {
      if (rest_.empty()) error("expected the '}' that ends the rules of a start condition");
      if (!skip_code()) read_rule(is_wanted);
    }
    skip_line();
    --scopes_;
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
  std::size_t named_ = 0;  // the rules before this one have their names
  int scopes_ = 0;
  bool has_left_out_ = false;
};

template <class Read>
std::optional<Lexicon> or_report(Diagnostics& diagnostics, Read read) {
  try {
    return read();
  } catch (const grammar::SyntaxError& error) {
    diagnostics.add(error.diagnostic);
    return std::nullopt;
  }
}

}  // namespace

std::optional<Lexicon> read_pattern(const SourceFile& file, Diagnostics& diagnostics) {
  return or_report(diagnostics, [&] {
    Lexicon lexicon;
    std::string_view rest = file.text;
    lexicon.rules.push_back(parse_pattern(rest, file, lexicon, diagnostics));
    return lexicon;
  });
}

std::optional<Lexicon> read_token_rules(const SourceFile& file, Diagnostics& diagnostics) {
  return or_report(diagnostics, [&] { return RuleReader(file, diagnostics).read(); });
}

}  // namespace duet::lexing
