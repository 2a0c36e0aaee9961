// A report as paragraphs, listings and tables, apart from how it looks. The same Document can be
// written as plain text, Markdown or LaTeX.
#pragma once

#include <string>
#include <variant>
#include <vector>

namespace duet::grammar {

struct Cell {
  std::size_t column;
  std::string text;
  // The bytes that stand out, such as a handle or a conflict.
  std::size_t marked_begin = 0;
  std::size_t marked_end = 0;

  bool is_marked() const { return marked_end > marked_begin; }
};

// A row holds its cells in order, and leaves out the empty ones: most of a parsing table is empty.
using Row = std::vector<Cell>;

// The row that has these texts in its first columns.
Row row_of(std::vector<std::string> texts);

struct Grid {
  std::vector<std::string> headings;
  std::vector<Row> rows;
  bool is_matrix = false;   // the first column names the rows, so a wide one can be broken up
  std::size_t divider = 0;  // if not 0, a line is drawn before this column
};

struct Paragraph {
  std::string text;
};

struct Listing {
  std::string lines;  // each with its '\n'
};

using Document = std::vector<std::variant<Paragraph, Listing, Grid>>;

std::string to_plain_text(const Document& document);
std::string to_markdown(const Document& document);
std::string to_latex(const Document& document);  // a whole file, for any LaTeX engine

// ---- What the three formats share
//
// For each column, the width of its widest cell.
std::vector<std::size_t> column_widths(const Grid& grid);

// The cell's text, escaped, with its marked part between `open` and `close`.
std::string marked_text(const Cell& cell, std::string (*escape)(std::string_view),
                        std::string_view open, std::string_view close);

struct BlockFormat {
  std::string (*paragraph)(std::string_view text);
  std::string (*listing)(std::string_view lines);
  std::string (*grid)(const Grid& grid);
};

// The blocks of the document, with empty lines between them.
std::string render(const Document& document, const BlockFormat& format);

}  // namespace duet::grammar
