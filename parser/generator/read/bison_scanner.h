// The lexer for Bison and yacc files. A whole block of C code is one token.
#pragma once

#include <string_view>
#include <vector>

#include "support/source.h"

namespace duet::grammar {

struct BisonToken {
  enum class Kind {
    Identifier,
    Character,  // '+'
    String,     // "begin", also when written _("begin")
    Number,
    Directive,  // %token
    Tag,        // <type>
    Reference,  // [name]
    Code,       // { ... }
    Prologue,   // %{ ... %}
    Separator,  // the first %%
    Epilogue,   // the second %% and all that follows
    Colon,
    Semicolon,
    Bar,
    Equals,
    End,
  };

  Kind kind;
  std::string_view text;
  Span span;
};

// The last token is End. Throws SyntaxError.
std::vector<BisonToken> scan_bison(const SourceFile& file);

// The length of the comment, string or character constant that C code begins with, or else 0.
std::size_t c_comment_or_literal_length(std::string_view code);

}  // namespace duet::grammar
