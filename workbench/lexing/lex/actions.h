// Follows what an action does to the scanner: BEGIN, the stack of conditions, yyless and yymore.
//
// This is constant propagation in small. An integer is known or it is not, which is enough for the
// depth of a nested comment. Where a test is not known, both ways are followed.
#pragma once

#include <optional>

#include "workbench/lexing/lex/c_code.h"

namespace duet::lexing {

struct Lexicon;

inline constexpr int kInitial = 0;

struct ScannerState {
  int condition = kInitial;
  std::vector<int> stack;                    // of yy_push_state
  std::map<std::string_view, int> integers;  // those whose values are known
};

struct ActionResult {
  ScannerState state;
  std::optional<int> kept_bytes;  // by yyless
  bool keeps_text = false;        // by yymore
  bool returns_token = false;
  bool ends_input = false;        // it returns 0
  bool is_guess = false;          // the condition depends on something that is not known
  std::string_view not_followed;  // a routine such as unput, which changes what is read next
};

// `length` is that of the token, in bytes, if it is known.
ActionResult run_action(const CStatement& action, const Lexicon& lexicon, ScannerState state,
                        std::optional<int> length);

// Whether this is BEGIN, or one of flex's routines that do its work.
bool sets_condition(std::string_view token);

}  // namespace duet::lexing
