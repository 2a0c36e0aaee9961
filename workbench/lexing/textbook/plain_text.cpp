// Takes the dress off a pattern, with the normaliser that grammars go through.
#include <algorithm>

#include "workbench/lexing/textbook/textbook.h"
#include "workbench/notations/normalise/normalise.h"
#include "workbench/notations/normalise/wrong_encoding.h"

namespace duet::lexing {
namespace {

using grammar::TrackedLine;

// What is in double quotes is hidden, so that it stays as it is.
std::vector<TrackedLine> tracked_lines(const SourceFile& file,
                                       const grammar::WrongEncoding& encoding,
                                       bool has_quotations) {
  std::vector<TrackedLine> lines;
  for (const Offset start : file.line_starts) {
    TrackedLine& line = lines.emplace_back(start);
    const std::string_view text = file.line(lines.size());
    bool is_quoted = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
      if (const std::size_t length = encoding.repair_first_character(text.substr(at), line)) {
        at += length - 1;
        continue;
      }
      if (text[at] == '"') is_quoted = !is_quoted && text.find('"', at + 1) < text.size();
      line.append(has_quotations && is_quoted && text[at] != '"' ? TrackedLine::kQuoted : text[at]);
    }
  }
  return lines;
}

// The normaliser lowers what is raised, but here a⁺ is not a+. So ^{...} becomes ^(...).
void keep_powers(TrackedLine& line) {
  static const std::regex superscript(R"((\\textsuperscript)\s*\{)");
  line.replace_group(superscript, "^");
  const std::string& text = line.text();
  for (std::size_t at = text.find('^'); at < text.size(); at = text.find('^', at + 1)) {
    const std::size_t open = text.find_first_not_of(' ', at + 1);
    if (open >= text.size()) return;
    if (text[open] != '{') {
      // TeX raises one digit only.
      if (text[open] >= '0' && text[open] <= '9')
        line.replace(open, 1, std::string{text[open], ' '});
      if (text[open] == '*' || text[open] == '+') line.replace(at, 1, "^ ");
      continue;
    }
    std::size_t close = open;
    for (int depth = 1; depth > 0 && ++close < text.size();)
      depth += text[close] == '{' ? 1 : text[close] == '}' ? -1 : 0;
    if (close == text.size()) continue;
    line.replace(open, 1, "(");
    line.replace(close, 1, ")");
  }
}

// TeX shows no braces, but those of {a,b} and [0-9]{2} are meant.
void keep_braces(TrackedLine& line) {
  static const std::regex meant(
      R"(\\[A-Za-z]+\s*\{|[\\_]\{|(\{[^{}]*[^{}\\],[^{}]*\})|[\])](\{\d+\}))");
  std::smatch match;
  for (std::size_t from = 0; line.search(meant, match, from);) {
    from = line.position(match[0]) + match.length();
    const std::ssub_match& braces = match[1].matched ? match[1] : match[2];
    if (!braces.matched) continue;
    const std::size_t open = line.position(braces);
    line.replace(from - 1, 1, "\\}");
    line.replace(open, 1, "\\{");
  }
}

// Only among definitions, which take several lines.
void remove_comment(TrackedLine& line) {
  static const std::regex comment(R"((^\s*(?:#|//|%) .*|\s// .*|(?:^|\s)/\* .* \*/\s*$))");
  line.replace_group(comment, "");
}

}  // namespace

// Only what no pattern for lex would have: there, \to is a tab and an 'o'.
bool has_latex(std::string_view text) {
  constexpr std::size_t kMaxSearched = 2'000;
  static const std::regex evidence(
      R"(^\s*\$.*\$\W*$|\$\^|\^\{\\|\{\\(tt|bf|it|rm|sf) |(^|[^\\])\\()"
      R"((big)?cup|cap|[cl]?dots|cdot|circ|bullet|mid|vert|lor|vee|(var)?epsilon|eps|[lL]ambda|emptyset|)"
      R"(varnothing|(var)?[pP]hi|Sigma|left|right|[bB]igg?[lr]?|ast|star|(long)?rightarrow|begin|)"
      R"(text[a-z]*|mbox|math[a-z]+|overline|setminus|quad)(?![A-Za-z])|\s\\to\s)");
  text = text.substr(0, kMaxSearched);
  return text.find_first_of("\\$") < text.size() &&
         std::regex_search(text.begin(), text.end(), evidence);
}

PatternText plain_text(const SourceFile& file, Diagnostics& diagnostics) {
  constexpr std::size_t kMaxBytes = 50'000;
  if (file.text.size() > kMaxBytes)
    pattern_error({file.base, file.base}, fmt::format("this is longer than {} bytes", kMaxBytes));
  static const std::regex hint_of_latex(R"(^\s*\\[(\[].*\\[)\]]\W*$|\\[,;:! ]|\\\{.*\\\})");
  static const std::regex raised(R"((<sup>))"), lowered(R"((</sup>))");

  const grammar::WrongEncoding encoding(file, diagnostics);
  std::vector<TrackedLine> lines = tracked_lines(file, encoding, true);
  if (has_latex(file.text) ||
      std::ranges::any_of(lines, [](const TrackedLine& line) { return line.has(hint_of_latex); })) {
    lines = tracked_lines(file, encoding, false);
    std::ranges::for_each(lines, keep_powers);
    std::ranges::for_each(lines, keep_braces);
    Diagnostics unknown;
    remove_latex(lines, unknown);
    if (!unknown.all().empty())
      pattern_error(unknown.all().front().span,
                    "this LaTeX command has no meaning in a regular expression that duet knows",
                    "type what it stands for");
  }
  if (lines.size() > 1) std::ranges::for_each(lines, remove_comment);
  make_characters_plain(lines);
  for (TrackedLine& line : lines) {
    line.replace_group(raised, "^(");
    line.replace_group(lowered, ")");
  }
  remove_markdown(lines);

  PatternText text(file.base);
  for (TrackedLine& line : lines) {
    line.restore_quotations(file);
    const std::size_t length = line.text().size();
    for (std::size_t at = 0; at < length; ++at)
      text.append(line.text().substr(at, 1), line.span(at, at + 1));
    text.append("\n", line.span(length, length));
  }
  return text;
}

}  // namespace duet::lexing
