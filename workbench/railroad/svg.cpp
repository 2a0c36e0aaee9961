// Draws railroad diagrams as SVG, in two passes: it measures each track from its parts, and then
// draws it at the place that its parent gives it.
#include <fmt/format.h>

#include <algorithm>

#include "support/utf8.h"
#include "workbench/railroad/diagram.h"
#include "workbench/reports/wording.h"

namespace duet::grammar {
namespace {

// In pixels.
constexpr int kBend = 10;  // the radius of every curve
constexpr int kGap = 10;
constexpr int kHalfBoxHeight = 12;
constexpr int kCharacterWidth = 8;
constexpr int kMargin = 16;
constexpr int kTitleHeight = 24;
constexpr int kMaxRowWidth = 820;

constexpr std::string_view kStyle = R"(<style>
path { fill: none; stroke: #333; stroke-width: 1.5 }
rect.terminal { fill: #fff3c4; stroke: #333; stroke-width: 1.5 }
rect.nonterminal { fill: #dcebff; stroke: #333; stroke-width: 1.5 }
text { font: 13px "DejaVu Sans Mono", Menlo, Consolas, monospace; fill: #111; text-anchor: middle }
text.title { font-weight: bold; text-anchor: start }
</style>
<rect width="100%" height="100%" fill="white"/>
)";

// A track is entered and left on one line, and reaches `above` and `below` that line.
struct Extent {
  int width = 0;
  int above = 0;
  int below = 0;
};

class RailroadPainter {
 public:
  using Kind = Track::Kind;

  RailroadPainter(const Grammar& grammar, const DiagramSet& diagram_set)
      : grammar_(grammar), tracks_(diagram_set.tracks) {
    for (const Track& track : tracks_) extents_.push_back(measure(track));
  }

  void diagram(const Diagram& diagram) {
    const std::string& name = grammar_.name(diagram.nonterminal);
    out_ += fmt::format("<text class=\"title\" x=\"{}\" y=\"{}\">{}</text>\n", kMargin,
                        bottom_ + kGap, xml_text(name));
    right_ = std::max(right_, kMargin + text_width(name));
    bottom_ += kTitleHeight;
    const std::vector<std::vector<int>> rows = rows_of(diagram.track);
    for (const std::vector<int>& row : rows)
      draw_row(row, &row == &rows.front(), &row == &rows.back());
    out_ += fmt::format("<path d=\"{}\"/>\n", path_);
    path_.clear();
    bottom_ += kTitleHeight;
  }

  std::string finish() const {
    return fmt::format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{0}\" height=\"{1}\" viewBox=\"0 0 {0} "
        "{1}\">\n{2}{3}</svg>\n",
        right_ + kMargin, bottom_, kStyle, out_);
  }

 private:
  static int text_width(std::string_view text) {
    return kCharacterWidth * static_cast<int>(display_width(text));
  }

  // From the line of one branch down to that of the next.
  int drop(int upper, int lower) const {
    return std::max(extents_[upper].below + kGap + extents_[lower].above, 2 * kBend);
  }

  Extent measure_sequence(std::span<const int> parts) const {
    Extent whole{parts.empty() ? 0 : -kGap};
    for (const int part : parts) {
      const Extent extent = extents_[part];
      whole = {whole.width + kGap + extent.width, std::max(whole.above, extent.above),
               std::max(whole.below, extent.below)};
    }
    return whole;
  }

  Extent measure(const Track& track) const {
    if (track.kind == Kind::Box)
      return {text_width(grammar_.name(track.symbol)) + 2 * kGap, kHalfBoxHeight, kHalfBoxHeight};
    if (track.kind == Kind::Sequence) return measure_sequence(track.parts);
    Extent whole{0, extents_[track.parts.front()].above, extents_[track.parts.back()].below};
    for (std::size_t i = 0; i < track.parts.size(); ++i) {
      whole.width = std::max(whole.width, extents_[track.parts[i]].width + 4 * kBend);
      if (i > 0) whole.below += drop(track.parts[i - 1], track.parts[i]);
    }
    return whole;
  }

  std::vector<std::vector<int>> rows_of(int index) const {
    if (tracks_[index].kind != Kind::Sequence) return {{index}};
    std::vector<std::vector<int>> rows(1);
    int width = 0;
    for (const int part : tracks_[index].parts) {
      if (width > 0 && width + extents_[part].width > kMaxRowWidth) {
        rows.emplace_back();
        width = 0;
      }
      rows.back().push_back(part);
      width += extents_[part].width + kGap;
    }
    return rows;
  }

  // A row that is not the last leads round, under itself, to the start of the next.
  void draw_row(std::span<const int> parts, bool is_first, bool is_last) {
    const Extent extent = measure_sequence(parts);
    const int left = kMargin + 2 * kBend, right = left + extent.width;
    const int y = bottom_ + std::max(extent.above, kBend);
    if (is_first) {
      draw("M{} {}v16m0 -8H{}", kMargin, y - 8, left);
    } else {
      draw("V{0}q0 {1} {1} {1}H{2}", y - kBend, kBend, left);
    }
    draw_sequence(parts, left, y, false);
    bottom_ = y + std::max(extent.below, kBend);
    right_ = std::max(right_, right + 2 * kBend);
    if (is_last) {
      draw("M{} {}h{}m0 -8v16", right, y, 2 * kBend);
      return;
    }
    bottom_ += 2 * kGap;
    draw("M{0} {1}h{2}q{2} 0 {2} {2}V{3}q0 {2} -{2} {2}H{4}q-{2} 0 -{2} {2}", right, y, kBend,
         bottom_ - kGap - kBend, kMargin + kBend);
  }

  template <class... Args>
  void draw(fmt::format_string<Args...> format, Args&&... args) {
    path_ += fmt::format(format, std::forward<Args>(args)...);
  }

  void line(int from, int to, int y) {
    if (from < to) draw("M{} {}H{}", from, y, to);
  }

  // The way back through a loop is travelled from right to left, so it is drawn `backwards`.
  void draw_track(int index, int x, int y, bool backwards) {
    const Track& track = tracks_[index];
    const int width = extents_[index].width;
    switch (track.kind) {
      case Kind::Box: return draw_box(track.symbol, x, y, width);
      case Kind::Sequence: return draw_sequence(track.parts, x, y, backwards);
      case Kind::Choice: return draw_choice(track.parts, x, y, width, backwards);
      case Kind::Loop: return draw_loop(track.parts[0], track.parts[1], x, y, width, backwards);
    }
  }

  void draw_box(Symbol symbol, int x, int y, int width) {
    const bool is_terminal = grammar_.is_terminal(symbol);
    out_ += fmt::format(
        "<rect class=\"{}\" x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" rx=\"{}\"/><text x=\"{}\" "
        "y=\"{}\">{}</text>\n",
        is_terminal ? "terminal" : "nonterminal", x, y - kHalfBoxHeight, width, 2 * kHalfBoxHeight,
        is_terminal ? kHalfBoxHeight : 0, x + width / 2, y + 4, xml_text(grammar_.name(symbol)));
  }

  void draw_sequence(std::span<const int> parts, int x, int y, bool backwards) {
    for (std::size_t i = 0; i < parts.size(); ++i) {
      const int part = parts[backwards ? parts.size() - 1 - i : i];
      if (i > 0) line(x - kGap, x, y);
      draw_track(part, x, y, backwards);
      x += extents_[part].width + kGap;
    }
  }

  // The track from `left` on, and then a plain line as far as `right`.
  void draw_branch(int index, int left, int right, int y, bool backwards) {
    draw_track(index, left, y, backwards);
    line(left + extents_[index].width, right, y);
  }

  void draw_choice(std::span<const int> parts, int x, int top, int width, bool backwards) {
    const int left = x + 2 * kBend, right = x + width - 2 * kBend;
    line(x, left, top);
    draw_branch(parts.front(), left, x + width, top, backwards);
    int y = top;
    for (std::size_t i = 1; i < parts.size(); ++i) {
      y += drop(parts[i - 1], parts[i]);
      draw("M{0} {1}q0 {2} {2} {2}M{3} {4}q{2} 0 {2} -{2}", x + kBend, y - kBend, kBend, right, y);
      draw_branch(parts[i], left, right, y, backwards);
    }
    draw("M{0} {1}q{2} 0 {2} {2}V{3}M{4} {1}q-{2} 0 -{2} {2}V{3}", x, top, kBend, y - kBend,
         x + width);
  }

  void draw_loop(int forward, int back, int x, int top, int width, bool backwards) {
    const int y = top + drop(forward, back);
    const auto draw_centred = [&](int part, int margin, int at, bool reversed) {
      const int left = x + (width - extents_[part].width) / 2;
      line(x + margin, left, at);
      draw_branch(part, left, x + width - margin, at, reversed);
    };
    draw_centred(forward, 0, top, backwards);
    draw_centred(back, kBend, y, !backwards);
    draw("M{0} {1}q-{2} 0 -{2} {2}V{3}q0 {2} {2} {2}", x + kBend, top, kBend, y - kBend);
    draw("M{0} {1}q{2} 0 {2} {2}V{3}q0 {2} -{2} {2}", x + width - kBend, top, kBend, y - kBend);
    // An arrowhead where the way back sets out.
    const int tip = backwards ? x + kBend + 7 : x + width - kBend - 7, barb = backwards ? -5 : 5;
    draw("M{} {}l{} 4l{} 4", tip + barb, y - 4, -barb, barb);
  }

  const Grammar& grammar_;
  const std::vector<Track>& tracks_;
  std::vector<Extent> extents_;  // by track
  std::string out_;
  std::string path_;  // the lines of the diagram being drawn
  int right_ = 0;
  int bottom_ = kMargin;
};

}  // namespace

std::string railroad_svg(const Grammar& grammar, const DiagramSet& diagram_set) {
  RailroadPainter painter(grammar, diagram_set);
  for (const Diagram& diagram : diagram_set.diagrams) painter.diagram(diagram);
  return painter.finish();
}

}  // namespace duet::grammar
