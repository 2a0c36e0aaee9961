// Labels, and where a goto may land (ISO 7185, 6.8.1).
//
// A label lies in a region of its routine's body, and a goto may reach it only from inside that
// region. The checker says where regions begin and end.
#pragma once

#include <deque>
#include <map>
#include <vector>

#include "sema/check.h"

namespace duet::sema {

class Jumps {
 public:
  Jumps(Program& program, Context context) : program_(program), context_(context) {}

  void open_routine(Routine& routine);
  void close_routine();

  void declare(const ast::Expr& name);
  bool is_declared(const ast::Expr& name) const;

  // These return null after an error.
  const Label* define(const ast::Expr& name);
  const Label* jump(const ast::Expr& name);

  void enter_region();
  void leave_region();

 private:
  // From one moment of the walk to another.
  struct Region {
    int first;
    int last;
  };
  struct Jump {
    Span span;
    int moment;
    bool from_inside;  // a nested routine
  };
  struct Entry {
    Label* label;
    bool defined = false;
    Span definition{};
    const Region* region = nullptr;  // null at the outermost level
    std::vector<Jump> jumps{};
  };
  struct Scope {
    Routine* routine;
    std::map<Int, Entry> labels;
  };

  Entry* find(const ast::Expr& name);
  void check_jumps(const Entry& entry);

  Program& program_;
  Context context_;
  std::vector<Scope> scopes_;
  std::deque<Region> regions_;
  std::vector<Region*> open_regions_;
  int clock_ = 0;
};

}  // namespace duet::sema
