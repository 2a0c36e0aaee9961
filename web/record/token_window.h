// The tokens that a page shows: all of them, or the first ones if the program is very long.
//
// The page ties its views together by ranges of tokens. Unlike spans of bytes, those stay in order
// when the source includes other files.
#pragma once

#include <cstddef>
#include <vector>

#include "frontend/views/json_writer.h"
#include "lexer/token.h"
#include "support/source.h"

namespace duet::web {

using frontend::JsonWriter;

// The tokens from `first` up to, but not including, `end`.
struct TokenRange {
  std::size_t first;
  std::size_t end;
};

class TokenWindow {
 public:
  static constexpr std::size_t kMaxTokens = 50'000;
  static constexpr std::size_t kMaxBytes = 2'000'000;

  TokenWindow(const TokenStream& stream, const Sources& sources);

  std::size_t token_count() const { return shown_; }
  bool is_whole() const { return shown_ == tokens_.size(); }

  // The token that holds `offset` or is the next after it; token_count() if that is not shown.
  std::size_t token_at(Offset offset) const;
  TokenRange range_of(Span span) const;

  // The fields `files`, `token_kinds` and `tokens`.
  void write(JsonWriter& json) const;

 private:
  const std::vector<Token>& tokens_;
  const Sources& sources_;
  std::size_t shown_ = 0;
  std::vector<std::size_t> by_offset_;  // the indices of all the tokens
};

}  // namespace duet::web
