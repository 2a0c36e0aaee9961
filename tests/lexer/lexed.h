// A text and its tokens, for the tests of the lexer and the parsers.
#pragma once

#include <string>
#include <vector>

#include "lexer/lexer.h"

namespace duet {

// Each diagnostic as "line:column code".
inline std::vector<std::string> summarise(const Diagnostics& diagnostics, const Sources& sources) {
  std::vector<std::string> lines;
  for (const Diagnostic& diagnostic : diagnostics.all()) {
    const Location place = sources.locate(diagnostic.span.begin);
    lines.push_back(fmt::format("{}:{} {}", place.line, place.column, info(diagnostic.code).name));
  }
  return lines;
}

struct Lexed {
  explicit Lexed(std::string text, Dialect dialect = kFreePascal, std::string path = "test.pas")
      : stream(lexer::tokenize(sources.add(std::move(path), std::move(text)), dialect, {},
                               {sources, names, arena, diagnostics})) {}

  std::vector<std::string> reports() const { return summarise(diagnostics, sources); }

  Sources sources;
  Names names;
  Arena arena;
  Diagnostics diagnostics;
  TokenStream stream;
};

}  // namespace duet
