// Finds the word that a misspelt one was meant to be.
#pragma once

#include <cstddef>
#include <string_view>

namespace duet {

// Takes candidates one by one, and keeps the nearest; of equals, the first. Case is ignored.
class SpellingGuess {
 public:
  // One edit is allowed for every three letters, up to three.
  explicit SpellingGuess(std::string_view written);
  SpellingGuess(std::string_view written, std::size_t max_distance);

  void consider(std::string_view candidate);

  // Empty if no candidate was near enough to be worth suggesting.
  std::string_view best() const { return best_; }

 private:
  std::string_view written_;
  std::string_view best_;
  std::size_t distance_to_beat_;
};

}  // namespace duet
