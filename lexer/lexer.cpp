// The main loop, words and symbols.
#include "lexer/lexer.h"

#include "lexer/scanner.h"
#include "support/huge_pages.h"

namespace duet::lexer {

using enum TokenKind;

TokenStream tokenize(const SourceFile& file, Dialect dialect, Switches switches, Context context) {
  return Scanner(file, dialect, switches, context).run();
}

Scanner::Scanner(const SourceFile& file, Dialect dialect, Switches switches, Context context)
    : context_(context), obeys_directives_(dialect.extensions), switches_(switches) {
  stream_.dialect = dialect;
  stream_.tokens.reserve(file.text.size() / 2 + 1);
  prefer_huge_pages(stream_.tokens.data(), stream_.tokens.capacity() * sizeof(Token));
  enter(file, file.text.data());

  context_.names.intern("?");  // Name 0, for the names that a parser's recovery makes up
  // Keywords are interned like any name, so telling them from identifiers costs one index.
  for (const TokenInfo& token : kTokenTable) {
    if (token.group == TokenGroup::Other || token.group == TokenGroup::Symbol) continue;
    const auto name = static_cast<std::size_t>(context_.names.intern(token.spelling));
    keywords_.resize(std::max(keywords_.size(), name + 1), Identifier);
    keywords_[name] = token.kind;
  }
}

TokenStream Scanner::run() {
  constexpr std::size_t kHopeless = 10 * Diagnostics::kMaxKept;
  while (!finished_) {
    skip_blanks_and_comments();
    if (context_.diagnostics.error_count() >= kHopeless) {
      stream_.cut_short = true;
      break;
    }
    if (next_ < end_) {
      token();
    } else if (!leave_included_file()) {
      break;
    }
  }
  if (finished_) {
    check_text_after_program();
  } else if (!conditionals_.empty() && !stream_.cut_short) {
    context_.diagnostics
        .report(Code::BadDirective, conditionals_.back().span, "this condition is never closed")
        .with_help("put {{$endif}} where the conditional text ends");
    stream_.cut_short = true;
  }
  review_strings();
  const Offset end = stream_.tokens.empty() ? file_->base : stream_.tokens.back().span.end;
  stream_.tokens.push_back({EndOfFile, {end, end}, 0});
  return std::move(stream_);
}

void Scanner::token() {
  const char c = *next_;
  if (is_letter(c) || c == '_') {
    word();
  } else if (is_digit(c)) {
    number();
  } else if (c == '\'' || c == '#') {
    string();
  } else {
    symbol();
  }
}

void Scanner::word() {
  const char* start = next_;
  while (is_word_character(*next_)) ++next_;
  if (!is_ascii(*next_)) accented_word(start);
  const std::string_view text(start, next_);
  if (!stream_.dialect.extensions && text.find('_') != std::string_view::npos) {
    require_extension(start, "'_' in a name");
  }
  const Name name = context_.names.intern(text);
  add(keyword(name), start, static_cast<std::uint32_t>(name));
}

TokenKind Scanner::keyword(Name name) const {
  const auto index = static_cast<std::size_t>(name);
  if (index >= keywords_.size()) return Identifier;
  const TokenKind kind = keywords_[index];
  const bool reserved =
      stream_.dialect.extensions || info(kind).group != TokenGroup::ExtensionKeyword;
  return reserved ? kind : Identifier;
}

// The longest symbol that fits is taken: `<=` is never `<` and `=`.
void Scanner::symbol() {
  const char second = next_[1];
  const bool extensions = stream_.dialect.extensions;
  switch (*next_) {
    case ';': return take(Semicolon, 1);
    case ',': return take(Comma, 1);
    case ')': return take(RightParen, 1);
    case '[': return take(LeftBracket, 1);
    case ']': return take(RightBracket, 1);
    case '^': return take(Caret, 1);
    case '@': return take(extensions ? At : Caret, 1);  // ISO 7185 allows @ for ^
    case '(': return second == '.' ? take(LeftBracket, 2) : take(LeftParen, 1);
    case ':': return second == '=' ? take(Assign, 2) : take(Colon, 1);
    case '+': return second == '=' ? take(PlusAssign, 2) : take(Plus, 1);
    case '-': return second == '=' ? take(MinusAssign, 2) : take(Minus, 1);
    case '$': return based_number(16);
    case '*':
      if (second == '*') return take(Power, 2);
      return second == '=' ? take(StarAssign, 2) : take(Star, 1);
    case '/':
      if (second == '*') break;
      return second == '=' ? take(SlashAssign, 2) : take(Slash, 1);
    case '=':
      if (second == '=' || second == '<' || second == '>') break;
      return take(Equal, 1);
    case '<':
      if (second == '>') return take(NotEqual, 2);
      if (second == '<' && extensions) return take(Shl, 2);
      return second == '=' ? take(LessEqual, 2) : take(Less, 1);
    case '>':
      if (second == '>' && extensions) return take(Shr, 2);
      return second == '=' ? take(GreaterEqual, 2) : take(Greater, 1);
    case '.':
      finished_ = last_is(End);
      if (finished_) return take(Dot, 1);
      if (second == ')') return take(RightBracket, 2);
      return second == '.' ? take(DotDot, 2) : take(Dot, 1);
    case '%':
    case '&':
      // After an operand, %10 is far more likely C's remainder than the binary number two.
      if (!is_digit(second) || last_is(Identifier) || last_is(RightParen) || last_is(Integer))
        break;
      return based_number(*next_ == '%' ? 2 : 8);
    default: break;
  }
  if (!foreign_spelling() && !foreign_quotes()) stray_character();
}

void Scanner::take(TokenKind kind, int length) {
  next_ += length;
  add(kind, next_ - length);
}

void Scanner::add(TokenKind kind, const char* start, std::uint32_t value) {
  stream_.tokens.push_back({kind, span_from(start), value});
}

bool Scanner::last_is(TokenKind kind) const {
  return !stream_.tokens.empty() && stream_.tokens.back().kind == kind;
}

void Scanner::check_text_after_program() {
  if (stream_.dialect.extensions) return;
  skip_blanks_and_comments();
  if (next_ < end_) require_extension(next_++, "text after the final 'end.'");
}

void Scanner::require_extension(const char* start, std::string_view feature) {
  if (stream_.dialect.extensions || !reported_.emplace(feature).second) return;
  context_.diagnostics.add(extension_error(span_from(start), feature));
}

}  // namespace duet::lexer
