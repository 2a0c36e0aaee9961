// Whether a routine can end without setting its result: definite assignment, for one variable.
//
// It is a forward data-flow analysis over the tree. It knows at each point whether some path gets
// there with the result unset, and what the conditions on all such paths say. So `if a < b then … ;
// if a >= b then …` leaves no path open. When in doubt it takes the result as set.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "sema/check.h"
#include "sema/program.h"

namespace duet::sema {

class ResultFlow {
 public:
  ResultFlow(const Routine& routine, const ast::Compound& body, const Context& context);

  // Call with each statement of the body in turn.
  void follow(const Stmt& statement);

  // Of a procedure, this says whether it can return at all.
  bool can_end_unset() const { return state_.has_value() || at_exit_.has_value(); }

  // A statement that some path leaves, or passes by, with the result unset. It may be empty.
  Span culprit() const { return at_exit_ ? *at_exit_ : culprit_; }

 private:
  // An ordinal expression that a condition tests. Two that are compared count as one, whose value
  // is the sign of their difference. Expressions that are written alike have the same hash.
  struct Subject {
    std::size_t hash;
    std::uint64_t variables;  // a bit for each that it mentions, by their numbers modulo 64
    auto operator<=>(const Subject&) const = default;
  };
  // The values that each subject may still have.
  using Facts = std::map<Subject, std::vector<Interval>>;
  // Nothing, if no path gets here with the result unset.
  using State = std::optional<Facts>;

  static Subject subject_of(const Expr& node);
  static State join(State a, const State& b);
  static State restrict_to(State state, Subject subject, Interval possible, Interval values,
                           bool inside);
  State assume(State state, const Expr& condition, bool holds) const;

  void evaluate(const Expr& expression);
  void define(const Expr& place);
  State follow_from(State state, const Stmt* statement);
  void follow_case(const Case& node);
  void follow_loop(const Stmt& loop);

  const Routine& routine_;
  State state_ = Facts{};
  State at_break_;
  State at_continue_;
  std::optional<Span> at_exit_;
  Span culprit_{};
};

}  // namespace duet::sema
