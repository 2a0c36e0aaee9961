// Writes a Document as a LaTeX file, using only packages that the smallest TeX installation has.
#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "support/utf8.h"
#include "workbench/reports/document.h"

namespace duet::grammar {
namespace {

constexpr std::string_view kPreamble = R"(\documentclass{article}
\usepackage[a4paper,landscape,margin=15mm]{geometry}
\usepackage{array,longtable}
% pdfLaTeX has no glyph for most of Unicode, and shows the code instead.
\ifdefined\Umathcode \newcommand\uni[2]{#2} \else \newcommand\uni[2]{U+#1} \fi
\setlength\parindent{0pt} \setlength\parskip{1ex} \setlength\LTleft{0pt}
\begin{document}
\ttfamily\small\raggedright\frenchspacing
)";

constexpr std::size_t kPageWidth = 155;  // in characters
constexpr std::size_t kColumnGap = 3;

struct MathSign {
  char32_t code;
  std::string_view command;
};

constexpr MathSign kMathSigns[] = {
    {U'ε', "varepsilon"}, {U'•', "bullet"}, {U'→', "rightarrow"}, {U'⇒', "Rightarrow"},
    {U'←', "leftarrow"},  {U'…', "dots"},   {U'×', "times"},      {U'÷', "div"},
    {U'∧', "wedge"},      {U'∨', "vee"},    {U'¬', "neg"},        {U'≤', "leq"},
    {U'≥', "geq"},        {U'≠', "neq"},    {U'α', "alpha"},      {U'β', "beta"},
    {U'γ', "gamma"},      {U'δ', "delta"},  {U'λ', "lambda"},     {U'Σ', "Sigma"},
    {U'∅', "emptyset"},   {U'∪', "cup"},    {U'·', "cdot"}};

// What the lines of a tree are drawn with.
constexpr std::u32string_view kTreeLines = U"├└─│";
constexpr std::string_view kTreeLinesInAscii = "++-|";

std::string latex_character(char32_t code, std::string_view bytes) {
  if (const auto line = kTreeLines.find(code); line != std::u32string_view::npos)
    return {kTreeLinesInAscii[line]};
  if (code < 0x80) {
    // The typewriter font has each ASCII character at its own code, apart from the upright quote.
    if (code == '\'') return "\\symbol{13}";
    const bool is_special =
        std::string_view("\\{}$&#^_%~`[]*").find(bytes) != std::string_view::npos;
    return is_special ? fmt::format("\\symbol{{{}}}", static_cast<int>(code)) : std::string(bytes);
  }
  const auto* sign = std::ranges::find(kMathSigns, code, &MathSign::code);
  if (sign != std::end(kMathSigns)) return fmt::format("$\\{}$", sign->command);
  const bool is_accented_letter =
      code >= U'À' && code <= U'ÿ' && (code | 32) != U'ð' && (code | 32) != U'þ';
  if (is_accented_letter) return std::string(bytes);
  return fmt::format("\\uni{{{:04X}}}{{{}}}", static_cast<std::uint32_t>(code), bytes);
}

// In a listing, every character must keep its width, and every space must stay.
std::string latex_escaped(std::string_view text, bool is_listing) {
  constexpr std::string_view kArrow = " -> ";
  // Only the first arrow is that of a rule. Any later one is a terminal.
  const char* arrow = is_listing ? nullptr : std::ranges::search(text, kArrow).data();
  std::string escaped;
  while (!text.empty()) {
    const Utf8Character character = first_character(text);
    std::size_t length = character.length;
    if (text.data() == arrow) {
      escaped += " $\\rightarrow$ ";
      length = kArrow.size();
    } else if (is_listing && (character.code == ' ' || character.code == '\n')) {
      escaped += character.code == ' ' ? "~" : "\\mbox{}\\\\\n";
    } else {
      escaped += latex_character(character.code, text.substr(0, length));
    }
    text.remove_prefix(length);
  }
  return escaped;
}

std::string latex_text(std::string_view text) { return latex_escaped(text, false); }
std::string latex_listing(std::string_view text) { return "\\mbox{}" + latex_escaped(text, true); }
std::string latex_cell(const Cell& cell) {
  return marked_text(cell, latex_text, "\\underline{", "}");
}

// The first column, and those from `first` up to `last`. Those wider than `widest` are wrapped.
std::string panel(const Grid& grid, const std::vector<std::size_t>& widths, std::size_t first,
                  std::size_t last, std::size_t widest) {
  const auto column_type = [&](std::size_t column) {
    if (widths[column] <= widest) return std::string("l");
    return fmt::format(">{{\\raggedright\\arraybackslash}}p{{{}em}}", widest / 2);
  };
  std::string text = "\\begin{longtable}{" + column_type(0);
  for (std::size_t column = first; column < last; ++column) {
    if (column == grid.divider || (column == first && grid.is_matrix)) text += '|';
    text += column_type(column);
  }
  text += "}\n";
  const auto write_row = [&](const Row& row) {
    if (!row.empty() && row.front().column == 0) text += latex_cell(row.front());
    auto cell = std::ranges::lower_bound(row, first, {}, &Cell::column);
    for (std::size_t column = first; column < last; ++column) {
      text += " & ";
      if (cell != row.end() && cell->column == column) text += latex_cell(*cell++);
    }
    text += " \\\\\n";
  };
  write_row(row_of(grid.headings));
  text += "\\hline\\endhead\n";
  std::ranges::for_each(grid.rows, write_row);
  return text + "\\end{longtable}\n";
}

// A wide matrix is cut into panels. Any other wide table has its widest columns wrapped.
std::string latex_grid(const Grid& grid) {
  const std::vector<std::size_t> widths = column_widths(grid);
  std::size_t widest = kPageWidth / 2;
  const auto room_for = [&](std::size_t used, std::size_t width) {
    return used + std::min(width, widest) + kColumnGap;
  };
  if (!grid.is_matrix) {
    while (widest > 10 &&
           std::accumulate(widths.begin(), widths.end(), std::size_t{0}, room_for) > kPageWidth)
      --widest;
    return panel(grid, widths, 1, widths.size(), widest);
  }
  std::string text;
  for (std::size_t first = 1, last = 1; first < widths.size(); first = last) {
    std::size_t used = room_for(room_for(0, widths[0]), widths[last++]);
    while (last < widths.size() && (used = room_for(used, widths[last])) <= kPageWidth) ++last;
    text += panel(grid, widths, first, last, widest);
  }
  return text;
}

}  // namespace

std::string to_latex(const Document& document) {
  return fmt::format("{}\n{}\n\\end{{document}}\n", kPreamble,
                     render(document, {latex_text, latex_listing, latex_grid}));
}

}  // namespace duet::grammar
