// Splits the file into lines, with the comments blanked out and the quotations hidden, and then
// runs each part of the normaliser over them.
#include "workbench/notations/normalise/normalise.h"

#include "parser/generator/read/quoting.h"
#include "support/ascii.h"
#include "support/utf8.h"
#include "workbench/notations/bnf.h"
#include "workbench/notations/normalise/wrong_encoding.h"

namespace duet::grammar {
namespace {

// Whether the word stands anywhere before an arrow, or a command of LaTeX that may be one.
bool has_rule(std::string_view word, std::string_view text) {
  for (std::size_t at = 0; (at = text.find(word, at)) != std::string_view::npos; ++at) {
    if (at > 0 && is_word_character(text[at - 1])) continue;
    std::string_view after = text.substr(at + word.size());
    after.remove_prefix(std::min(after.find_first_not_of(" \t\n$&"), after.size()));
    for (const std::string_view arrow : {"->", "-->", "→", "←", "<-", ":", "=", "\\"}) {
      if (after.starts_with(arrow)) return true;
    }
  }
  return false;
}

// What stands between the marks of a comment on one line, as in /*empty*/. But /*text*/ may be the
// rule for a comment, and  (*p) | (p*)  and  (*a*)  have operators in parentheses.
bool is_remark(std::string_view inside, bool in_parentheses, std::string_view file) {
  static const std::regex words(R"(^\s*$|^[^()]*(?:[A-Za-z]{3}|[\x80-\xFF])[^()]*$)");
  constexpr std::size_t kMaxLength = 200;
  if (inside.size() > kMaxLength || inside.find_first_of("|\n") != std::string_view::npos)
    return false;
  if (is_bnf_word(inside) && has_rule(inside, file)) return false;
  return !in_parentheses || std::regex_search(inside.begin(), inside.end(), words);
}

// A '#' inside a line is a terminal, and (* | /) is a choice of two operators.
std::size_t comment_length(const SourceFile& file, std::size_t start, bool starts_line,
                           bool follows_blank) {
  const std::string_view rest = std::string_view(file.text).substr(start);
  const Offset at = file.base + start;
  if ((rest.starts_with('#') && starts_line) || (rest.starts_with("//") && follows_blank))
    return std::min(rest.find('\n'), rest.size());
  for (const auto& [open, close] : {std::pair("/*", "*/"), std::pair("(*", "*)")}) {
    if (!rest.starts_with(open)) continue;
    const std::string_view line = rest.substr(0, rest.find('\n'));
    if (const std::size_t end = line.find(close, 2);
        end != std::string_view::npos &&
        is_remark(line.substr(2, end - 2), *open == '(', file.text))
      return end + 2;
    const std::size_t first = std::min(rest.find_first_not_of(' ', 2), rest.size());
    const bool has_prose = first > 2 && begins_word(rest.substr(first));
    if (!has_prose && !starts_line) continue;
    const std::size_t end = rest.find(close, 2);
    if (end == std::string_view::npos) syntax_error({at, at + 2}, "this comment is never closed");
    return end + 2;
  }
  return 0;
}

// A ' that touches a name is a prime.
std::size_t quotation_length(std::string_view rest, bool follows_name) {
  if (rest.starts_with('"') || (rest.starts_with('\'') && !follows_name))
    return quoted_length(rest);
  if (rest.starts_with("```")) return 0;
  for (const auto [open, close] : kTypographicQuotes) {
    if (!rest.starts_with(open)) continue;
    const std::string_view line = rest.substr(0, rest.find('\n'));
    const std::size_t end = line.find(close, open.size());
    // Markdown puts a whole rule between backquotes.
    const bool is_code = open == "`" && line.substr(0, end).size() > 4 &&
                         line.substr(0, end).find_first_of(" |>\x92") != std::string_view::npos;
    return end == std::string_view::npos || is_code ? 0 : end + close.size();
  }
  return 0;
}

std::vector<TrackedLine> lines_of(const SourceFile& file, const WrongEncoding& encoding,
                                  bool has_quotations) {
  std::vector<TrackedLine> lines{TrackedLine(file.base)};
  bool starts_line = true;
  bool follows_blank = true;
  bool follows_name = false;
  bool in_code = false;  // between Markdown's backquotes
  for (std::size_t at = 0; at < file.text.size();) {
    const std::string_view rest = std::string_view(file.text).substr(at);
    const Utf8Character next = first_character(rest);
    // Some of the characters that stand for its bytes may look like quotation marks.
    const std::size_t column = lines.back().text().size();
    if (const std::size_t length = encoding.repair_first_character(rest, lines.back())) {
      at += length;
      starts_line = follows_blank = false;
      follows_name = begins_word(std::string_view(lines.back().text()).substr(column));
      continue;
    }
    const std::size_t comment = comment_length(file, at, starts_line, follows_blank);
    const bool may_quote = has_quotations && !(in_code && next.code == '`');
    const std::size_t quotation = may_quote ? quotation_length(rest, follows_name) : 0;
    if (next.code == '`' && quotation == 0) in_code = !in_code;
    for (const char byte : rest.substr(0, std::max({comment, quotation, next.length}))) {
      ++at;
      if (byte == '\n') {
        lines.emplace_back(file.base + at);
        starts_line = true;
        in_code = false;
      } else {
        lines.back().append(comment > 0 ? ' ' : quotation > 0 ? TrackedLine::kQuoted : byte);
      }
    }
    follows_blank = comment > 0 || is_blank(next.code);
    starts_line = starts_line && follows_blank;
    follows_name = quotation == 0 && (begins_word(rest) || (follows_name && next.code == '\''));
  }
  return lines;
}

}  // namespace

NormalisedText normalise(const SourceFile& file, Diagnostics& diagnostics) {
  const WrongEncoding encoding(file, diagnostics);
  NormalisedText text{lines_of(file, encoding, true)};
  if (is_latex(text.lines)) {
    text.lines = lines_of(file, encoding, false);
    remove_latex(text.lines, diagnostics);
  }
  make_characters_plain(text.lines);
  remove_markdown(text.lines);
  remove_surroundings(text);
  for (TrackedLine& line : text.lines) line.restore_quotations(file);
  return text;
}

}  // namespace duet::grammar
