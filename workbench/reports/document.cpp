// Writes a Document as plain text, with aligned columns, or as Markdown.
#include "workbench/reports/document.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "support/utf8.h"

namespace duet::grammar {
namespace {

// Counting the characters of a set of thousands of terminals would change no layout.
std::size_t width_of(std::string_view text) {
  constexpr std::size_t kMaxCounted = 300;
  return text.size() > kMaxCounted ? text.size() : display_width(text);
}

std::string verbatim(std::string_view text) { return std::string(text); }
std::string with_marks(const Cell& cell) { return marked_text(cell, verbatim, "«", "»"); }

// A matrix too wide for a screen is written row by row, as lists of the cells that are not empty.
std::string plain_list(const Grid& grid, std::size_t name_width) {
  std::string text;
  for (const Row& row : grid.rows) {
    text += grid.headings.front() + ' ' + row.front().text + '\n';
    for (std::size_t i = 1; i < row.size(); ++i) {
      text += "  " + padded(grid.headings[row[i].column], name_width) + "  " + with_marks(row[i]) +
              '\n';
    }
  }
  return text;
}

std::string plain_grid(const Grid& grid) {
  constexpr std::size_t kMaxMatrixWidth = 200, kMaxColumnWidth = 64, kMaxNameWidth = 20;
  std::vector<std::size_t> widths = column_widths(grid);
  if (grid.is_matrix &&
      std::reduce(widths.begin(), widths.end()) + 2 * widths.size() > kMaxMatrixWidth) {
    return plain_list(grid, std::min(std::ranges::max(widths), kMaxNameWidth));
  }
  std::string text;
  const auto write_row = [&](const Row& row) {
    auto cell = row.begin();
    for (std::size_t column = 0; column < widths.size(); ++column) {
      if (column > 0) text += column == grid.divider ? " | " : "  ";
      const bool is_filled = cell != row.end() && cell->column == column;
      text +=
          padded(is_filled ? with_marks(*cell++) : "", std::min(widths[column], kMaxColumnWidth));
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  };
  write_row(row_of(grid.headings));
  std::ranges::for_each(grid.rows, write_row);
  return text;
}

std::string markdown_text(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (std::string_view("\\`*_[]<>|&~$#").find(c) != std::string_view::npos) escaped += '\\';
    escaped += c;
  }
  return escaped;
}

// Marks are HTML, because ** has no effect between a letter and a punctuation mark.
std::string markdown_grid(const Grid& grid) {
  std::string text;
  const auto write_row = [&](const Row& row) {
    auto cell = row.begin();
    for (std::size_t column = 0; column < grid.headings.size(); ++column) {
      text += "| ";
      if (cell != row.end() && cell->column == column)
        text += marked_text(*cell++, markdown_text, "<b>", "</b>") + ' ';
    }
    text += "|\n";
  };
  write_row(row_of(grid.headings));
  write_row(row_of(std::vector<std::string>(grid.headings.size(), "---")));
  std::ranges::for_each(grid.rows, write_row);
  return text;
}

std::string markdown_listing(std::string_view lines) {
  std::string fence = "```";
  while (lines.find(fence) != std::string::npos) fence += '`';
  return fmt::format("{0}\n{1}{0}\n", fence, lines);
}

}  // namespace

Row row_of(std::vector<std::string> texts) {
  Row row;
  for (std::string& text : texts) row.push_back({row.size(), std::move(text)});
  return row;
}

std::vector<std::size_t> column_widths(const Grid& grid) {
  std::vector<std::size_t> widths(grid.headings.size());
  std::ranges::transform(grid.headings, widths.begin(), display_width);
  for (const Row& row : grid.rows) {
    for (const Cell& cell : row) {
      widths[cell.column] =
          std::max(widths[cell.column], width_of(cell.text) + (cell.is_marked() ? 2 : 0));
    }
  }
  return widths;
}

std::string marked_text(const Cell& cell, std::string (*escape)(std::string_view),
                        std::string_view open, std::string_view close) {
  const std::string_view text = cell.text;
  if (!cell.is_marked()) return escape(text);
  return fmt::format("{}{}{}{}{}", escape(text.substr(0, cell.marked_begin)), open,
                     escape(text.substr(cell.marked_begin, cell.marked_end - cell.marked_begin)),
                     close, escape(text.substr(cell.marked_end)));
}

std::string render(const Document& document, const BlockFormat& format) {
  std::string text;
  for (const auto& block : document) {
    if (!text.empty()) text += '\n';
    if (const auto* words = std::get_if<Paragraph>(&block))
      text += format.paragraph(words->text) + '\n';
    if (const auto* listing = std::get_if<Listing>(&block)) text += format.listing(listing->lines);
    if (const auto* grid = std::get_if<Grid>(&block)) text += format.grid(*grid);
  }
  return text;
}

std::string to_plain_text(const Document& document) {
  return render(document, {verbatim, verbatim, plain_grid});
}

std::string to_markdown(const Document& document) {
  return render(document, {markdown_text, markdown_listing, markdown_grid});
}

}  // namespace duet::grammar
