// Where both parsers bring their syntax errors. The log has each one worded (diagnosis.h), reports
// it unless it is a cascade from an earlier one (cascades.h), and keeps the repairs.
#pragma once

#include <optional>
#include <vector>

#include "parser/recovery/cascades.h"
#include "parser/trace.h"
#include "parser/tree_builder.h"

namespace duet::parser {

class ErrorLog;

// descent::parse or lalr::parse
using ParseFunction = const ast::Node* (*)(const Input&, TreeBuilder&, ErrorLog&, Trace*);

struct Suggestion {
  Edit edit;
  bool trusted;  // the mistake is a well-known one, so no other edit need be looked for
};

class ErrorLog {
 public:
  // `diagnostics` holds the lexer's already. `parser` is run again to try out repairs. Such a trial
  // has a log with a null `parser`, which stops at the first error and reports nothing.
  ErrorLog(const Input& input, Diagnostics& diagnostics, ParseFunction parser)
      : input_(input),
        diagnostics_(diagnostics),
        parser_(parser),
        filter_(input, diagnostics, recoveries_) {}

  // Returns the edit that would repair the error, if the diagnosis has one.
  std::optional<Suggestion> report(std::size_t token, TokenSet expected);

  // The parser keeps these up to date as it recovers from the latest error.
  Recovery& recovery() {
    DUET_ASSERT(!recoveries_.empty());
    return recoveries_.back();
  }
  Edit& edit() { return recovery().edit; }

  // Nothing more can be learnt by reading on.
  bool should_stop() const { return stop_; }

  const std::vector<Recovery>& recoveries() const { return recoveries_; }

  // After errors, a tree that later phases can still check, or null. `tree` is the parser's result.
  const ast::Node* salvage(const ast::Node* tree, Arena& arena);

 private:
  struct Trial {
    const ast::Node* tree = nullptr;
    std::size_t first_error = 0;  // as an index into the tokens as they were written
  };
  Trial parse_edited(const std::vector<Edit>& edits, Arena& arena) const;
  bool is_repaired(std::size_t token);

  const Input& input_;
  Diagnostics& diagnostics_;
  ParseFunction parser_;
  std::vector<Recovery> recoveries_;
  CascadeFilter filter_;
  BlockBalance balance_;           // counted at the first error
  std::vector<Edit> repairs_;      // for the errors so far: the suggested edit, or the parser's own
  std::size_t correct_until_ = 0;  // the token at which the input goes wrong in spite of them
  std::vector<Edit> fix_its_;
  bool all_have_fix_its_ = true;
  bool stop_ = false;
};

}  // namespace duet::parser
