// A longest common subsequence, by the method of Hunt and Szymanski (1977). It is quick when few
// lines are alike, as in SSA form.
#include "frontend/views/diff.h"

#include <algorithm>
#include <deque>
#include <ranges>
#include <unordered_map>

namespace duet::frontend {

std::vector<DiffLine> diff(const codegen::Listing::Ir& before, const codegen::Listing::Ir& after) {
  std::unordered_map<std::string_view, std::vector<std::size_t>> places;  // in `after`, falling
  for (std::size_t j = after.lines.size(); j-- > 0;) places[after.lines[j].text].push_back(j);

  // best[k] ends the common subsequence of k + 1 lines that ends earliest in `after`.
  struct Match {
    std::size_t i, j;
    const Match* previous;
  };
  std::deque<Match> matches;
  std::vector<const Match*> best;
  for (std::size_t i = 0; i < before.lines.size(); ++i) {
    for (const std::size_t j : places[before.lines[i].text]) {
      const std::size_t k = std::ranges::lower_bound(best, j, {}, &Match::j) - best.begin();
      if (k < best.size() && best[k]->j == j) continue;
      best.resize(std::max(best.size(), k + 1));
      best[k] = &matches.emplace_back(Match{i, j, k > 0 ? best[k - 1] : nullptr});
    }
  }

  std::vector<DiffLine> lines;  // from the last to the first
  std::size_t i = before.lines.size();
  std::size_t j = after.lines.size();
  for (const Match* match = best.empty() ? nullptr : best.back();; match = match->previous) {
    while (j > (match != nullptr ? match->j + 1 : 0)) lines.push_back({'+', after.lines[--j].text});
    while (i > (match != nullptr ? match->i + 1 : 0))
      lines.push_back({'-', before.lines[--i].text});
    if (match == nullptr) break;
    lines.push_back({' ', after.lines[--j].text});
    --i;
  }
  std::ranges::reverse(lines);
  return lines;
}

}  // namespace duet::frontend
