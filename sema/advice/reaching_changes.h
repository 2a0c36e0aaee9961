// Reaching definitions (Dragon Book, 9.2.4), cut down to the two questions that warnings ask: is
// there a use of a variable that no change can reach, and is there one that some change can?
//
// A variable is a bit, so all are solved together. The tree is walked once, a statement at a time,
// with no iteration: what a loop's back edge carries is applied afterwards to the uses inside it.
// A class that derives from this says what counts as a change and as a use.
#pragma once

#include <bitset>
#include <initializer_list>

#include "sema/program.h"

namespace duet::sema {

class ReachingChanges {
 public:
  // Call with each statement of the body in turn.
  void follow(const Stmt& statement);

 protected:
  // Variables beyond this many in one routine are not warned of. That keeps the time linear.
  static constexpr std::size_t kBits = 256;
  using Bits = std::bitset<kBits>;

  // For each variable, whether some path gets here without a change to it, and whether some path
  // gets here with one. Neither holds where no path leads.
  struct State {
    Bits unchanged;
    Bits changed;
    void join(const State& other);
  };

  ~ReachingChanges() = default;

  virtual void evaluate(const Expr& expression) = 0;
  virtual void assign(const Assign& node) = 0;
  virtual void count_with(const Variable& /*control*/) {}
  virtual void jump(const Label& /*label*/) {}

  // Whether a condition may go either way, whatever the program has done before.
  virtual bool is_arbitrary(const Expr& /*condition*/) const { return false; }

  // Evaluates the indices and the pointer that lead to a place, but does not read the place.
  void locate(const Expr& place);

  static Bits only(std::size_t bit) { return Bits().set(bit); }

  void start();
  void change(Bits variables);
  void use(Bits variables);
  State at_end() const;

  // The variables with a use that some change reaches, and those with a use that none does.
  Bits reached() const { return reached_; }
  Bits used_early() const { return early_ | early_outside_loop_; }

  // Inside loops, whether the way here depends on a condition that is not arbitrary. If it does
  // not, the first iteration can get here.
  bool is_guarded() const { return guards_ > 0 || has_guarded_jump_; }

  State state_;

 private:
  State follow_from(const State& state, const Stmt* statement);
  int count_guards(std::initializer_list<const Expr*> conditions) const;
  void follow_loop(const Expr* test_before, const Stmt& body, const Expr* test_after, int guards);
  void leave_for(State& destination);

  State at_break_;
  State at_continue_;
  State at_exit_;
  Bits reached_;
  Bits early_;  // in the innermost loop, whose back edge may still bring a change
  Bits early_outside_loop_;
  int loops_ = 0;
  int guards_ = 0;
  bool has_guarded_jump_ = false;  // a `break` or `continue`, earlier in the outermost loop
};

}  // namespace duet::sema
