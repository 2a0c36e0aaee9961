#include "parser/recovery/error_context.h"

#include "support/utf8.h"

namespace duet::parser {

using namespace sets;

Span Site::gap_before(std::size_t index) const {
  const Offset place = index == 0 ? span(0).begin : span(index - 1).end;
  return {place, place};
}

std::string_view Site::word(std::size_t index) const {
  return is(index, kName) ? input.names.text(Name{input.stream.tokens[index].value}) : "";
}

std::string Site::quoted(std::size_t index) const {
  constexpr std::size_t kLongest = 40;
  if (kind(index) == EndOfFile) return "the end of the file";
  const std::string_view text = input.sources.text(span(index));
  if (kind(index) == String)
    return text.size() > kLongest ? "a string" : "the string " + std::string(text);
  return '\'' + valid_utf8(text.substr(0, kLongest)) + (text.size() > kLongest ? "...'" : "'");
}

bool Site::on_one_line(std::size_t first, std::size_t last) const {
  return input.sources.line_span(span(first).begin) == input.sources.line_span(span(last).begin);
}

bool Site::starts_line(std::size_t index) const {
  return index == 0 || !on_one_line(index - 1, index);
}

std::size_t Site::line_start(std::size_t index) const {
  constexpr std::size_t kLongestLine = 200;
  for (std::size_t i = 0; i < kLongestLine && !starts_line(index); ++i) --index;
  return index;
}

std::size_t Site::indentation(std::size_t index) const {
  constexpr std::size_t kTabStop = 4;
  constexpr std::size_t kWidest = 1000;
  std::string_view line = input.sources.text(input.sources.line_span(span(index).begin));
  std::size_t columns = 0;
  while (columns < kWidest && !line.empty()) {
    const Utf8Character c = first_character(line);
    if (c.code != ' ' && c.code != '\t' && c.code != U'\u00A0') break;
    columns += c.code == '\t' ? kTabStop - columns % kTabStop : 1;
    line.remove_prefix(c.length);
  }
  return columns;
}

std::size_t Site::last_before(std::size_t index, TokenSet kinds) const {
  for (const std::size_t i : back_from(index)) {
    if (is(i, kinds)) return i;
  }
  return kNowhere;
}

std::size_t Site::first_from(std::size_t index, TokenSet kinds) const {
  for (std::size_t i = index; kind(i) != EndOfFile && i - index < kFurthestSearch; ++i) {
    if (is(i, kinds)) return i;
  }
  return kNowhere;
}

bool Site::is_among_statements(std::size_t index) const {
  return kind(last_before(index, kDeclarationStart | Begin)) == Begin;
}

bool Site::touches_next(std::size_t index) const {
  return span(index).end == span(index + 1).begin;
}

bool Site::seems_declared(std::size_t index) const {
  const std::vector<Token>& tokens = input.stream.tokens;
  return std::ranges::any_of(back_from(index), [&](std::size_t i) {
    return tokens[i].kind == Identifier && tokens[i].value == tokens[index].value &&
           (is(i + 1, {Colon, Comma, Equal, Assign, RightParen}) ||
            is(i - 1, {Procedure, Function}));
  });
}

std::size_t Site::open_bracket(std::size_t index) const {
  int closed = 0;
  for (const std::size_t i : back_from(index)) {
    if (is(i, {Begin, End, Then, Do, Assign})) break;
    if (is(i, {RightParen, RightBracket})) ++closed;
    if (is(i, {LeftParen, LeftBracket}) && closed-- == 0) return i;
  }
  return kNowhere;
}

bool Site::opens_block(std::size_t index) const {
  if (kind(index) != Case) return is(index, kBlockOpener);
  const std::size_t of = first_from(index + 1, {Of, Semicolon, Case});
  const std::size_t colon = kind(of) == Of ? first_from(of, {Colon, Semicolon, Case}) : kNowhere;
  return kind(colon) != Colon || kind(colon + 1) != LeftParen ||
         kind(last_before(index, {Begin, Record})) != Record;
}

Balance count_blocks(const Input& input) {
  const Site site(input, {}, 0, {});
  Balance balance;
  for (std::size_t i = 0; site.kind(i) != EndOfFile; ++i) {
    int& owed = site.is(i, {Repeat, Until}) ? balance.untils_owed : balance.ends_owed;
    owed += site.is(i, {End, Until}) ? -1 : site.opens_block(i) ? 1 : 0;
  }
  return balance;
}

}  // namespace duet::parser
