// A hand-written scanner that chooses each token by its first character. It knows just enough C to
// find the end of an action: braces nest, except inside strings and comments.
#include "parser/generator/read/bison_scanner.h"

#include <algorithm>

#include "parser/generator/read/quoting.h"
#include "parser/generator/read/reader.h"
#include "support/ascii.h"
#include "support/utf8.h"

namespace duet::grammar {
namespace {

bool begins_name(char c) { return is_letter(c) || c == '_' || c == '.'; }
bool is_name_character(char c) { return begins_name(c) || is_digit(c) || c == '-'; }

std::size_t length_through(std::string_view text, std::string_view closer, std::size_t from) {
  const std::size_t found = text.find(closer, from);
  return found == std::string_view::npos ? text.size() : found + closer.size();
}

class BisonScanner {
 public:
  using Kind = BisonToken::Kind;

  explicit BisonScanner(const SourceFile& file) : file_(file), rest_(file.text) {}

  BisonToken next() {
    skip_blanks();
    if (rest_.empty()) return take(Kind::End, 0);
    switch (rest_.front()) {
      case ':': return take(Kind::Colon, 1);
      case ';': return take(Kind::Semicolon, 1);
      case '|': return take(Kind::Bar, 1);
      case '=': return take(Kind::Equals, 1);
      case '\'': return quoted(Kind::Character);
      case '"': return quoted(Kind::String);
      case '<': return tag();
      case '[': return reference();
      case '{': return take(Kind::Code, code_length(0));
      case '%': return after_percent();
      default: break;
    }
    if (rest_.starts_with("_(\"")) return translatable_string();
    if (is_digit(rest_.front())) return take(Kind::Number, name_length());
    if (begins_name(rest_.front())) return take(Kind::Identifier, name_length());
    const std::size_t length = first_character(rest_).length;
    syntax_error(span(length), fmt::format("'{}' has no meaning here", rest_.substr(0, length)),
                 "in a Bison file, a rule reads like  sum : sum '+' term ;");
  }

 private:
  Span span(std::size_t length) const {
    const Offset begin = file_.base + (file_.text.size() - rest_.size());
    return {begin, static_cast<Offset>(begin + length)};
  }

  BisonToken take(Kind kind, std::size_t length) {
    const BisonToken token{kind, rest_.substr(0, length), span(length)};
    rest_.remove_prefix(length);
    return token;
  }

  // Old yacc files have commas between the names in a declaration.
  void skip_blanks() {
    while (true) {
      rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\n\r\f\v,"), rest_.size()));
      if (rest_.starts_with("/*") && rest_.find("*/", 2) == std::string_view::npos) {
        syntax_error(span(2), "this comment is never closed");
      }
      if (rest_.starts_with("#line ")) {
        rest_.remove_prefix(length_through(rest_, "\n", 0));
      } else if (rest_.starts_with("/*") || rest_.starts_with("//")) {
        rest_.remove_prefix(c_comment_or_literal_length(rest_));
      } else {
        return;
      }
    }
  }

  std::size_t name_length() const {
    return std::find_if_not(rest_.begin() + 1, rest_.end(), is_name_character) - rest_.begin();
  }

  BisonToken quoted(Kind kind) {
    const std::size_t length = quoted_length(rest_);
    if (length == 0) syntax_error(span(1), "this quotation is not closed on its line");
    return take(kind, length);
  }

  BisonToken translatable_string() {
    rest_.remove_prefix(2);
    const BisonToken string = quoted(Kind::String);
    if (!rest_.starts_with(')')) syntax_error(span(0), "expected ')' to close '_('");
    rest_.remove_prefix(1);
    return string;
  }

  BisonToken tag() {
    int depth = 0;
    for (std::size_t i = 0; i < rest_.size() && rest_[i] != '\n'; ++i) {
      if (rest_[i] == '<') ++depth;
      if (rest_[i] == '>' && rest_[i - 1] != '-' && --depth == 0) return take(Kind::Tag, i + 1);
    }
    syntax_error(span(1), "this '<' has no '>' on its line");
  }

  BisonToken reference() {
    const std::size_t length = name_length();
    if (length == 1 || !rest_.substr(length).starts_with(']')) {
      syntax_error(span(1), "expected a name and ']' after this '['",
                   "in a Bison file, brackets name a symbol for the action, as in  term[left]");
    }
    return take(Kind::Reference, length + 1);
  }

  // Through the brace that closes the one at `open`.
  std::size_t code_length(std::size_t open) const {
    int depth = 0;
    for (std::size_t i = open; i < rest_.size();) {
      if (rest_[i] == '{') ++depth;
      if (rest_[i] == '}' && --depth == 0) return i + 1;
      i += std::max<std::size_t>(c_comment_or_literal_length(rest_.substr(i)), 1);
    }
    syntax_error(span(open + 1), "this '{' is never closed");
  }

  BisonToken prologue() {
    for (std::size_t i = 2; i < rest_.size();) {
      if (rest_.substr(i).starts_with("%}")) return take(Kind::Prologue, i + 2);
      i += std::max<std::size_t>(c_comment_or_literal_length(rest_.substr(i)), 1);
    }
    syntax_error(span(2), "this '%{' is never closed by '%}'");
  }

  BisonToken after_percent() {
    if (rest_.starts_with("%%")) {
      if (in_rules_) return take(Kind::Epilogue, rest_.size());
      in_rules_ = true;
      return take(Kind::Separator, 2);
    }
    if (rest_.starts_with("%{")) return prologue();
    // A GLR predicate takes the place of an action.
    if (rest_.starts_with("%?{")) return take(Kind::Code, code_length(2));
    if (name_length() == 1) syntax_error(span(1), "expected the name of a directive after '%'");
    return take(Kind::Directive, name_length());
  }

  const SourceFile& file_;
  std::string_view rest_;
  bool in_rules_ = false;
};

}  // namespace

std::vector<BisonToken> scan_bison(const SourceFile& file) {
  BisonScanner scanner(file);
  std::vector<BisonToken> tokens{scanner.next()};
  while (tokens.back().kind != BisonToken::Kind::End) tokens.push_back(scanner.next());
  return tokens;
}

std::size_t c_comment_or_literal_length(std::string_view code) {
  if (code.starts_with('"') || code.starts_with('\'')) return quoted_length(code);
  if (code.starts_with("//")) return length_through(code, "\n", 2);
  if (code.starts_with("/*")) return length_through(code, "*/", 2);
  return 0;
}

}  // namespace duet::grammar
