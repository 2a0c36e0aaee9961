// The lexer's output as `duet emit tokens` shows it.
#include "frontend/views/tokens.h"

#include "frontend/views/output.h"
#include "support/diagnostic_text.h"

namespace duet::frontend {

std::string tokens_as_text(const TokenStream& stream, const Sources& sources) {
  std::string text;
  for (const Token& token : stream.tokens) {
    const std::string written = printable(sources.text(token.span));
    text += fmt::format("{:7} {:{}}{}\n", place_text(token.span.begin, sources),
                        info(token.kind).id, written.empty() ? 1 : 14, written);
  }
  return text;
}

void write_tokens(JsonWriter& json, const TokenStream& stream, const Sources& sources) {
  json.begin_array();
  for (const Token& token : stream.tokens) {
    json.begin_object().field("kind", info(token.kind).id).field("text", sources.text(token.span));
    if (token.kind == TokenKind::Integer) {
      const auto [bits, negative] = stream.integers[token.value];
      negative ? json.field("value", static_cast<std::int64_t>(bits)) : json.field("value", bits);
    } else if (token.kind == TokenKind::Real) {
      json.field("value", stream.reals[token.value]);
    } else if (token.kind == TokenKind::String) {
      json.field("value", stream.strings[token.value]);
    }
    if (sources.files().size() > 1) json.field("file", sources.file_at(token.span.begin).path);
    json.span_fields(token.span, sources).end();
  }
  json.end();
}

std::string tokens_as_json(const TokenStream& stream, const Sources& sources) {
  JsonWriter json;
  write_tokens(json, stream, sources);
  return std::move(json).finish();
}

}  // namespace duet::frontend
