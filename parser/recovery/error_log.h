// Where both parsers bring their syntax errors. It words each one, and keeps quiet about those
// that are only echoes of an earlier mistake.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "parser/recovery/diagnosis.h"
#include "support/diagnostics.h"

namespace duet::parser {

struct Suggestion {
  Edit edit;
  bool trusted;  // the mistake is a well-known slip, so no other edit need be looked for
};

class ErrorLog {
 public:
  // Parses the input with some edits made, and returns the token at which it first goes wrong.
  using TrialParse = std::function<std::size_t(const std::vector<Edit>&)>;

  // `diagnostics` holds the lexer's already. A log with no `trial_parse` is itself that of a trial:
  // it stops the parser at the first error, and reports nothing.
  ErrorLog(const Input& input, Diagnostics& diagnostics, TrialParse trial_parse);

  // Returns the edit that would mend the mistake, if one suggests itself.
  std::optional<Suggestion> report(std::size_t token, TokenSet expected);

  // The parser keeps this up to date as it recovers from the latest error.
  Edit& edit() { return recoveries_.back().edit; }

  // Nothing more can be learnt by reading on.
  bool should_stop() const { return stop_; }

  const std::vector<Recovery>& recoveries() const { return recoveries_; }

  // The mends for all that was reported; none if any mistake lacks a certain one.
  std::vector<Edit> certain_edits() const { return all_certain_ ? edits_ : std::vector<Edit>{}; }

 private:
  bool is_lexers_fault(const Site& site) const;
  bool is_cured_by_repairs(std::size_t token);
  void take_stock(const Site& site);
  bool is_echo(const Site& site, const Diagnosis& diagnosis) const;

  const Input& input_;
  Diagnostics& diagnostics_;
  TrialParse trial_parse_;
  std::vector<Edit> repairs_;      // for the errors so far: the suggested edit, or the parser's own
  std::size_t correct_until_ = 0;  // the token at which the input goes wrong in spite of them
  std::vector<Span> bad_lines_;    // on which the lexer found a mistake
  bool has_unclosed_string_ = false;
  Balance balance_;  // counted at the first error
  std::vector<Recovery> recoveries_;
  std::vector<Edit> edits_;
  bool all_certain_ = true;
  bool stop_ = false;

  struct Latest {
    Span line{};
    Harm harm = Harm::Slip;
    std::optional<Edit> suggested;
  };
  Latest latest_;
  bool lost_ = false;              // until the next routine, the parser may misread anything
  bool balance_in_doubt_ = false;  // for good, a `begin` or `end` too many may be recovery's doing
  TokenSet used_as_names_;
};

}  // namespace duet::parser
