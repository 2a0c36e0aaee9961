// The part of a program that its page shows, which is all of it unless it is very long.
//
// The page ties everything together by runs of tokens. Unlike spans of bytes, those stay in order
// when the source includes other files.
#pragma once

#include <cstddef>
#include <vector>

#include "frontend/views/json_writer.h"
#include "lexer/token.h"
#include "support/source.h"

namespace duet::frontend {

// The tokens from `first` up to, but not including, `end`.
struct TokenRun {
  std::size_t first;
  std::size_t end;
};

class Excerpt {
 public:
  static constexpr std::size_t kMaxTokens = 50'000;
  static constexpr std::size_t kMaxBytes = 2'000'000;

  Excerpt(const TokenStream& stream, const Sources& sources);

  std::size_t token_count() const { return shown_; }
  bool is_whole() const { return shown_ == tokens_.size(); }

  // The token that holds `offset` or is the next after it; token_count() if that is not shown.
  std::size_t token_at(Offset offset) const;
  TokenRun run_of(Span span) const;

  // The fields `files`, `token_kinds` and `tokens`.
  void write(JsonWriter& json) const;

 private:
  const std::vector<Token>& tokens_;
  const Sources& sources_;
  std::size_t shown_ = 0;
  std::vector<std::size_t> by_offset_;  // the indices of all the tokens
};

}  // namespace duet::frontend
