// LaTeX, Markdown and a little HTML, rewritten as what they would show.
#include <algorithm>

#include "workbench/notations/normalise/normalise.h"

namespace duet::grammar {
namespace {

using std::regex;

// Each command is followed by what it shows. '_' is a blank, and '~' nothing.
constexpr std::string_view kLatexCommands =
    " to → rightarrow → longrightarrow → Rightarrow → Longrightarrow → mapsto → ra → rar → rarr →"
    " leftarrow ← longleftarrow ← Leftarrow ← Longleftarrow ← gets ← larr ← longmapsto →"
    " textrightarrow → textleftarrow ← implies → Coloneqq ::= coloneqq := mid | vert | textbar | "
    "alt | lvert | rvert |"
    " epsilon ε varepsilon ε eps ε lambda λ Lambda Λ Sigma Σ alpha α beta β gamma γ delta δ"
    " emptyset ∅ prime ' langle ⟨ rangle ⟩ lbrace { rbrace } lbrack [ rbrack ] times × div ÷ cdot ·"
    " ast * star * land ∧ wedge ∧ lor ∨ vee ∨ neg ¬ lnot ¬ le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ lt <"
    " gt > textless < textgreater > uparrow ↑ dashv ⊣ vdash ⊢ bot ⊥ top ⊤ cup ∪ cap ∩ in ∈ colon :"
    " ldots ... dots ... cdots ... quad __ qquad ____ space _ enspace _ item ~ left ~ right ~ big ~"
    " Big ~ bigm ~ middle ~ nonumber ~ notag ~ hline ~ centering ~ noindent ~ displaystyle ~"
    " circ ∘ bullet • bigcup ∪ varnothing ∅ phi φ varphi φ Phi Φ textasteriskcentered * bigl ~"
    " bigr ~ Bigl ~ Bigr ~ bigg ~ biggl ~ biggr ~ Bigg ~ ensuremath ~ scriptstyle ~ bf ~ tt ~ it ~"
    " rm ~ ";

std::optional<std::string> shown_by(const std::string& command) {
  const std::size_t found = kLatexCommands.find(' ' + command + ' ');
  if (found == std::string_view::npos) return std::nullopt;
  const std::size_t begin = found + command.size() + 2;
  std::string shown(kLatexCommands.substr(begin, kLatexCommands.find(' ', begin) - begin));
  std::ranges::replace(shown, '_', ' ');
  std::erase(shown, '~');
  return shown;
}

// As in TeX, a blank after the name of a command only ends that name.
void replace_commands(TrackedLine& line, Diagnostics& diagnostics) {
  static const regex command(R"(\\([A-Za-z]+) ?|\\([^A-Za-z])|[$&{}~])");
  std::smatch match;
  for (std::size_t from = 0; line.search(command, match, from);) {
    const std::size_t begin = line.position(match[0]);
    std::string shown = match[0] == "~" ? " " : "";
    if (match[2].matched) {
      shown = match[2];
      if (shown.find_first_of(",;: ") == 0) shown = " ";
      if (shown.find_first_of("()[]!/") == 0) shown = "";
    } else if (const std::optional<std::string> known = shown_by(match[1]); match[1].matched) {
      shown = known.value_or(' ' + match.str(1));
      if (!known) {
        diagnostics
            .report(Code::AmbiguousNotation, line.span(begin, begin + 1 + match.length(1)),
                    "the LaTeX command '\\{0}' is not known, and is read as the symbol {0}",
                    match.str(1))
            .with_help("type what it stands for");
      }
      if (match.str().ends_with(' ') && shown != "⟨" && !shown.empty()) shown += ' ';
    }
    line.replace(begin, match.length(), shown);
    from = begin + shown.size();
  }
}

}  // namespace

// The evidence is a command that shows an arrow or a bar, or one that no plain grammar would have,
// or a rule that is set as mathematics. \epsilon is not, since plain grammars borrow it.
bool is_latex(const std::vector<TrackedLine>& lines) {
  static const regex command(R"(\\([A-Za-z]+))");
  static const regex evidence(
      R"(\\(langle|begin|text[a-z]*|math[a-z]+|lambda)\b|&\s*(→|->|::=|←|<-).*\\\\)"
      R"(|^[-*+.)\d\s]*(\$|\\\[|\\\().*(→|->|::=|←|<-).*(\$|\\\]|\\\))\s*$)");
  return std::ranges::any_of(lines, [](const TrackedLine& line) {
    if (line.text().find_first_of("\\$") == std::string::npos) return false;
    std::smatch match;
    for (std::size_t from = 0; line.search(command, match, from);) {
      const std::string shown = shown_by(match[1]).value_or("");
      if (shown == "→" || shown == "←" || shown == "::=" || shown == ":=" || shown == "|")
        return true;
      from = line.position(match[1]);
    }
    return line.has(evidence);
  });
}

void remove_latex(std::vector<TrackedLine>& lines, Diagnostics& diagnostics) {
  static const regex unseen(
      R"((?:^|[^\\])(%(?!(?:left|right|nonassoc|prec|precedence|token|start|empty)\b).*)"
      R"(|\\(?:begin|end|label|tag|[hv]space|documentclass|usepackage)\*?(?:\{[^{}]*\}|\[\w*\])+))");
  static const regex line_break(R"(\\\\(?:\[\d\w*\])?|\\newline\b|\\cr\b)");
  static const regex prime(R"(\^\{?((?:\\prime|'|\*|\+)+)\}?)");
  static const std::string font =
      R"((?:\\(?:text(?:bf|tt|it|rm|sf|sc)?|math[a-z]+|mbox|emph|underline|boldsymbol|operatorname)\s*\{)"
      R"(|\{\\(?:bf|tt|it|rm|sf|em)\b))";
  // A word in a font of its own is a symbol of its own.
  static const regex word_in_font(font + R"(\s*([A-Za-z][\w\\-]+)\s*\})");
  static const regex any_in_font(font + R"(((?:[^{}\\]|\\.)*)\})");

  std::vector<TrackedLine> rows;
  for (TrackedLine& line : lines) {
    rows.push_back(std::move(line));
    for (std::smatch match; rows.back().search(line_break, match);) {
      const std::size_t at = rows.back().position(match[0]);
      rows.back().replace(at, match.length(), "");
      rows.push_back(rows.back().split_off(at));
    }
  }
  static const regex after_opening(R"(⟨( +))");
  static const regex before_closing(R"(( +)⟩)");
  for (TrackedLine& row : rows) {
    row.replace_group(unseen, "");
    row.keep_group(prime);
    row.keep_group(word_in_font, " ");
    row.keep_group(any_in_font);
    replace_commands(row, diagnostics);
    row.replace_group(after_opening, "");
    row.replace_group(before_closing, "");
  }
  lines = std::move(rows);
}

void remove_markdown(std::vector<TrackedLine>& lines) {
  static const regex fence_or_ruler(
      R"(^(\s*(?:```|~~~)\w*\s*|\s*[-=_]{3,}\s*|\s*\|[-:| ]*---[-:| ]*)$)");
  static const regex html(R"(<(?:b|i|em|strong|code|tt|sub|pre|p|li)>(.*?)</\w+>)");
  static const regex html_break(R"((<br ?/?>)\s*$)");
  static const regex bold(R"(\*\*([^\s*](?:[^*]*[^\s*])?)\*\*)");
  static const regex bold_head(R"(^[\W\d]*\*\*[^*]+\*\*)");
  static const regex italic(R"(\*([^\s*]+)\*)");
  static const regex italic_head(R"(^[\s\d.)-]*\*[\w']+\*\s*)" + kArrowPattern);
  static const regex code(R"(`([^`]*)`)");
  static const regex table_row(R"(^\s*\|((?:[^|]*\|)?\s*)" + kNamePattern + R"(\s*)" +
                               kArrowPattern + R"(.*?)\|\s*$)");
  static const regex number_cell(R"(^\s*\d+\s*(\|))");
  static const regex escaped_bar(R"((\\)\|)");
  static const std::pair<regex, std::string_view> entities[] = {
      {regex("(&rarr;)"), "→"}, {regex("(&epsilon;)"), "ε"}, {regex("(&lambda;)"), "λ"},
      {regex("(&lt;)"), "<"},   {regex("(&gt;)"), ">"},      {regex("(&nbsp;)"), " "}};

  const auto any_line_has = [&](const regex& pattern) {
    return std::ranges::any_of(lines, [&](const TrackedLine& line) { return line.has(pattern); });
  };
  // Elsewhere ** and * are operators.
  const bool has_bold = any_line_has(bold_head);
  const bool has_italics = has_bold || any_line_has(italic_head);
  for (TrackedLine& line : lines) {
    line.replace_group(fence_or_ruler, "");
    line.keep_group(html);
    line.replace_group(html_break, "");
    for (const auto& [entity, shown] : entities) line.replace_group(entity, shown);
    if (has_bold) line.keep_group(bold);
    if (has_italics) line.keep_group(italic);
    line.keep_group(code);
    if (!line.has(table_row)) continue;
    line.keep_group(table_row);
    line.replace_group(number_cell, "");
    line.replace_group(escaped_bar, "");
  }
}

}  // namespace duet::grammar
