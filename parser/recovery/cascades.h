// One mistake often makes a parser fail several times, because its recovery guessed wrongly. The
// later failures are cascading errors, and reporting them would only mislead.
#pragma once

#include <optional>
#include <vector>

#include "parser/recovery/diagnosis.h"

namespace duet::parser {

class CascadeFilter {
 public:
  // `lexical` are the lexer's diagnostics. `recoveries` grows as the parser goes.
  CascadeFilter(const Input& input, const Diagnostics& lexical,
                const std::vector<Recovery>& recoveries);

  // Sees each error before it joins `recoveries`, and returns whether to report it. `is_repaired`
  // says that it disappears once the earlier errors are repaired.
  bool admit(const ErrorContext& here, const Diagnosis& diagnosis, bool is_repaired);

  // The edit that was suggested for the latest error, if that was reported.
  const std::optional<Edit>& suggested() const { return latest_.suggested; }

 private:
  bool follows_lexical_error(const ErrorContext& here) const;
  void assess_last_recovery(const ErrorContext& here);
  bool is_cascade(const ErrorContext& here, const Diagnosis& diagnosis) const;

  const std::vector<Recovery>& recoveries_;
  std::vector<Span> bad_lines_;  // on which the lexer found an error
  bool has_unclosed_string_ = false;
  struct {
    Span line{};
    RecoveryScope scope = RecoveryScope::Token;
    std::optional<Edit> suggested;
  } latest_;
  bool unsynchronised_ = false;    // until the next routine, the parser may misread anything
  bool balance_in_doubt_ = false;  // from now on, recovery may be why `begin` and `end` do not pair
  TokenSet used_as_names_;         // keywords that have been reported as names
};

}  // namespace duet::parser
