// What Free Pascal adds to the tokens of ISO 7185 6.1. The lexer and the parsers ask about each
// extension by name, so this table is all that `--std=iso` takes away from them.
#pragma once

#include <string_view>

#include "support/dialect.h"

namespace duet::lexer {

struct Extension {
  std::string_view description;
};

// In ISO mode these are errors: "... is an extension to ISO 7185 Pascal".
inline constexpr Extension kUnderscore{"'_' in a name"};
inline constexpr Extension kLineComment{"a '//' comment"};
inline constexpr Extension kBarePoint{"a real with no digit after its point"};
inline constexpr Extension kWordAfterNumber{"a word straight after a number"};
inline constexpr Extension kHugeInteger{"an integer so large that it is taken as a real"};
inline constexpr Extension kBasedNumber{"a number that is not decimal"};
inline constexpr Extension kEmptyString{"the empty string"};
inline constexpr Extension kCharacterCode{"a character code such as #13"};
inline constexpr Extension kTextAfterProgram{"text after the final 'end.'"};

// In ISO mode the same characters mean something else.
inline constexpr Extension kExtraKeywords{"reserving the ExtensionKeywords of tokens.def"};
inline constexpr Extension kAddressOf{"'@' as an operator, and not as a spelling of '^'"};
inline constexpr Extension kShiftSymbols{"'<<' and '>>', for 'shl' and 'shr'"};
inline constexpr Extension kMatchedComments{"closing '{' only by '}', and '(*' only by '*)'"};
inline constexpr Extension kDirectives{"obeying a comment that begins with '$'"};

// A dialect has all of the extensions, or none.
constexpr bool allows(const Dialect& dialect, Extension /*extension*/) {
  return dialect.extensions;
}

}  // namespace duet::lexer
