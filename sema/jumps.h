// Labels, and where a goto may land (ISO 7185 6.8.1).
//
// A label lies in a region of its routine's body, and a goto may reach it only from inside that
// region. The checker says where regions begin and end. A clock ticks at each of those and at each
// goto, so a goto is inside a region if its time is between the region's two.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <vector>

#include "sema/advice/reporter.h"

namespace duet::sema {

class Jumps : Reporter {
 public:
  Jumps(Program& program, Context context) : Reporter(program, context), program_(program) {}

  void open_routine(Routine& routine) { scopes_.push_back({&routine, {}}); }
  void close_routine();
  void enter_region();
  void leave_region();

  void declare(const ast::Expr& name);
  bool is_declared(const ast::Expr& name) { return find(name) != nullptr; }

  // These return null after an error.
  const Label* define(const ast::Expr& name);
  const Label* jump_to(const ast::Expr& name);

 private:
  struct Jump {
    Span span;
    int time;
    bool is_non_local;  // it is in a nested routine
  };
  struct Target {
    Label* label;  // null once it is poisoned
    std::optional<Span> definition{};
    const Interval* region = nullptr;  // null at the outermost level
    std::vector<Jump> jumps{};
  };
  struct Scope {
    Routine* routine;
    std::map<Int, Target> targets;
  };

  Target* find(const ast::Expr& name);
  std::nullptr_t poison(const ast::Expr& name);
  void check_jumps(const Target& target);

  Program& program_;
  std::vector<Scope> scopes_;
  std::deque<Interval> regions_;
  std::vector<Interval*> open_regions_;
  int clock_ = 0;
};

}  // namespace duet::sema
