// Suggests a spelling by edit distance, which is computed by dynamic programming.
#include "support/spelling.h"

#include <algorithm>
#include <array>

#include "support/names.h"

namespace duet {
namespace {

constexpr std::size_t kMaxWordLength = 40;

// Insertions, deletions, replacements and swaps of neighbours (Damerau, 1964).
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::array<std::array<std::size_t, kMaxWordLength + 1>, kMaxWordLength + 1> cost;
  const auto same = [&](std::size_t i, std::size_t j) {
    return to_lower(a[i - 1]) == to_lower(b[j - 1]);
  };
  for (std::size_t i = 0; i <= a.size(); ++i) cost[i][0] = i;
  for (std::size_t j = 0; j <= b.size(); ++j) cost[0][j] = j;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    for (std::size_t j = 1; j <= b.size(); ++j) {
      cost[i][j] = std::min(
          {cost[i - 1][j] + 1, cost[i][j - 1] + 1, cost[i - 1][j - 1] + (same(i, j) ? 0 : 1)});
      if (i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j)) {
        cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
      }
    }
  }
  return cost[a.size()][b.size()];
}

}  // namespace

SpellingGuess::SpellingGuess(std::string_view written)
    : SpellingGuess(written, std::min<std::size_t>(written.size() / 3, 3)) {}

SpellingGuess::SpellingGuess(std::string_view written, std::size_t max_distance)
    : written_(written), distance_to_beat_(max_distance + 1) {}

void SpellingGuess::consider(std::string_view candidate) {
  const std::size_t longer = std::max(written_.size(), candidate.size());
  const std::size_t shorter = std::min(written_.size(), candidate.size());
  if (longer > kMaxWordLength || longer - shorter >= distance_to_beat_) return;
  const std::size_t distance = edit_distance(written_, candidate);
  if (distance >= distance_to_beat_) return;
  best_ = candidate;
  distance_to_beat_ = distance;
}

}  // namespace duet
