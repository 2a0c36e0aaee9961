// Questions about the tokens near a syntax error. There is no tree to ask, so each is answered by a
// bounded search along the tokens.
#include "parser/recovery/error_context.h"

#include "support/utf8.h"

namespace duet::parser {

using namespace sets;

Span ErrorContext::gap_before(std::size_t index) const {
  const Offset place = index == 0 ? span(0).begin : span(index - 1).end;
  return {place, place};
}

std::string_view ErrorContext::word(std::size_t index) const {
  return is(index, kName) ? input.names.text(Name{input.stream.tokens[index].value}) : "";
}

std::string ErrorContext::quoted(std::size_t index) const {
  constexpr std::size_t kMaxQuoted = 40;
  if (kind(index) == EndOfFile) return "the end of the file";
  const std::string_view text = input.sources.text(span(index));
  if (kind(index) == String)
    return text.size() > kMaxQuoted ? "a string" : "the string " + std::string(text);
  return '\'' + valid_utf8(text.substr(0, kMaxQuoted)) + (text.size() > kMaxQuoted ? "...'" : "'");
}

bool ErrorContext::on_one_line(std::size_t first, std::size_t last) const {
  return input.sources.line_span(span(first).begin) == input.sources.line_span(span(last).begin);
}

bool ErrorContext::starts_line(std::size_t index) const {
  return index == 0 || !on_one_line(index - 1, index);
}

std::size_t ErrorContext::line_start(std::size_t index) const {
  constexpr std::size_t kMaxTokensOnLine = 200;
  for (std::size_t i = 0; i < kMaxTokensOnLine && !starts_line(index); ++i) --index;
  return index;
}

std::size_t ErrorContext::indentation(std::size_t index) const {
  constexpr std::size_t kTabStop = 4;
  constexpr std::size_t kMaxIndentation = 1000;
  std::string_view line = input.sources.text(input.sources.line_span(span(index).begin));
  std::size_t columns = 0;
  while (columns < kMaxIndentation && !line.empty()) {
    const Utf8Character c = first_character(line);
    if (c.code != ' ' && c.code != '\t' && c.code != U'\u00A0') break;
    columns += c.code == '\t' ? kTabStop - columns % kTabStop : 1;
    line.remove_prefix(c.length);
  }
  return columns;
}

std::size_t ErrorContext::last_before(std::size_t index, TokenSet kinds) const {
  for (const std::size_t i : indices_before(index)) {
    if (is(i, kinds)) return i;
  }
  return kNoToken;
}

std::size_t ErrorContext::first_from(std::size_t index, TokenSet kinds) const {
  for (std::size_t i = index; kind(i) != EndOfFile && i - index < kMaxSearch; ++i) {
    if (is(i, kinds)) return i;
  }
  return kNoToken;
}

bool ErrorContext::is_among_statements(std::size_t index) const {
  return kind(last_before(index, kDeclarationStart | Begin)) == Begin;
}

bool ErrorContext::touches_next(std::size_t index) const {
  return span(index).end == span(index + 1).begin;
}

bool ErrorContext::seems_declared(std::size_t index) const {
  const std::vector<Token>& tokens = input.stream.tokens;
  return std::ranges::any_of(indices_before(index), [&](std::size_t i) {
    return tokens[i].kind == Identifier && tokens[i].value == tokens[index].value &&
           (is(i + 1, {Colon, Comma, Equal, Assign, RightParen}) ||
            is(i - 1, {Procedure, Function}));
  });
}

std::size_t ErrorContext::open_bracket(std::size_t index) const {
  int closed = 0;
  for (const std::size_t i : indices_before(index)) {
    if (is(i, {Begin, End, Then, Do, Assign})) break;
    if (is(i, {RightParen, RightBracket})) ++closed;
    if (is(i, {LeftParen, LeftBracket}) && closed-- == 0) return i;
  }
  return kNoToken;
}

bool ErrorContext::opens_block(std::size_t index) const {
  if (kind(index) != Case) return is(index, kBlockOpener);
  const std::size_t of = first_from(index + 1, {Of, Semicolon, Case});
  const std::size_t colon = kind(of) == Of ? first_from(of, {Colon, Semicolon, Case}) : kNoToken;
  return kind(colon) != Colon || kind(colon + 1) != LeftParen ||
         kind(last_before(index, {Begin, Record})) != Record;
}

BlockBalance count_blocks(const Input& input) {
  const ErrorContext here(input, {}, 0, {});
  BlockBalance balance;
  for (std::size_t i = 0; here.kind(i) != EndOfFile; ++i) {
    int& missing = here.is(i, {Repeat, Until}) ? balance.missing_untils : balance.missing_ends;
    missing += here.is(i, {End, Until}) ? -1 : here.opens_block(i) ? 1 : 0;
  }
  return balance;
}

}  // namespace duet::parser
