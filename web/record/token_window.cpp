// Records the lexer's output, and maps places in the source to the tokens there.
#include "web/record/token_window.h"

#include <algorithm>
#include <numeric>

namespace duet::web {
namespace {

std::string_view group_of(const TokenInfo& token) {
  switch (token.kind) {
    case TokenKind::EndOfFile: return "end";
    case TokenKind::Integer:
    case TokenKind::Real:
    case TokenKind::String: return "literal";
    default: break;
  }
  return is_reserved(token.kind)             ? "keyword"
         : token.group == TokenGroup::Symbol ? "symbol"
                                             : "name";
}

}  // namespace

TokenWindow::TokenWindow(const TokenStream& stream, const Sources& sources)
    : tokens_(stream.tokens), sources_(sources), by_offset_(tokens_.size()) {
  while (shown_ < std::min(tokens_.size(), kMaxTokens) && tokens_[shown_].span.end <= kMaxBytes)
    ++shown_;
  std::iota(by_offset_.begin(), by_offset_.end(), 0);
  std::ranges::stable_sort(by_offset_, {}, [&](std::size_t i) { return tokens_[i].span.begin; });
}

std::size_t TokenWindow::token_at(Offset offset) const {
  const auto found = std::ranges::partition_point(by_offset_, [&](std::size_t i) {
    return tokens_[i].span.end <= offset && tokens_[i].span.begin < offset;
  });
  return std::min(found != by_offset_.end() ? *found : by_offset_.back(), shown_);
}

TokenRange TokenWindow::range_of(Span span) const {
  const std::size_t first = token_at(span.begin);
  if (span.empty()) return {first, first};
  return {first, std::clamp(token_at(span.end - 1) + 1, first, shown_)};
}

void TokenWindow::write(JsonWriter& json) const {
  json.key("files").begin_array();
  for (const SourceFile& file : sources_.files()) {
    const Offset file_end = file.base + file.text.size();
    Offset end = is_whole() ? std::clamp<Offset>(kMaxBytes, file.base, file_end) : file.base;
    for (std::size_t i = 0; i < shown_; ++i) {
      if (tokens_[i].span.end <= file_end) end = std::max(end, tokens_[i].span.end);
    }
    if (end == file.base && file.base > 0) continue;
    json.begin_object().field("path", file.path).field("base", file.base);
    json.field("text", sources_.text({file.base, end})).end();
  }
  json.end().key("token_kinds").begin_array();
  for (const TokenInfo& kind : kTokenTable) {
    json.begin_object().field("id", kind.id).field("spelling", kind.spelling);
    json.field("group", group_of(kind)).end();
  }
  json.end().key("tokens").begin_array();
  for (std::size_t i = 0; i < shown_; ++i) {
    const Token& token = tokens_[i];
    json.begin_array().value(static_cast<int>(token.kind)).value(token.span.begin);
    json.value(token.span.end - token.span.begin).end();
  }
  json.end();
}

}  // namespace duet::web
