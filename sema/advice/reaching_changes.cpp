#include "sema/advice/reaching_changes.h"

#include <algorithm>
#include <utility>

namespace duet::sema {

void ReachingChanges::State::join(const State& other) {
  unchanged |= other.unchanged;
  changed |= other.changed;
}

void ReachingChanges::start() {
  state_ = {.unchanged = ~Bits(), .changed = {}};
  at_exit_ = {};
  reached_ = early_ = {};
}

void ReachingChanges::change(Bits variables) {
  state_.changed |= variables & state_.unchanged;
  state_.unchanged &= ~variables;
}

void ReachingChanges::use(Bits variables) {
  reached_ |= variables & state_.changed;
  early_ |= variables & state_.unchanged & ~state_.changed;
}

ReachingChanges::State ReachingChanges::at_end() const {
  State end = state_;
  end.join(at_exit_);
  return end;
}

void ReachingChanges::locate(const Expr& place) {
  if (const Expr* whole = whole_of(place)) {
    // The way to an element of a dynamic array is through the reference that its variable holds.
    whole->type->is(TypeKind::DynamicArray) ? evaluate(*whole) : locate(*whole);
    if (const auto* element = place.as<Element>()) evaluate(*element->index);
  } else if (!place.as<VarRef>()) {
    evaluate(place);
  }
}

void ReachingChanges::follow(const Stmt& statement) {
  switch (statement.kind) {
    case StmtKind::Assign: return assign(statement.to<Assign>());
    case StmtKind::ExprStmt: return evaluate(*statement.to<ExprStmt>().call);
    case StmtKind::Block:
      for (const Stmt* each : statement.to<Block>().statements) follow(*each);
      return;
    case StmtKind::With: {
      const auto& node = statement.to<With>();
      locate(*node.place);
      if (node.prelude != nullptr) follow(*node.prelude);
      return follow(*node.body);
    }
    case StmtKind::If: {
      const auto& node = statement.to<If>();
      evaluate(*node.condition);
      const State before = state_;
      const int outer_guards = std::exchange(guards_, count_guards({node.condition}));
      const State then = follow_from(before, node.then_part);
      follow_from(before, node.else_part);
      guards_ = outer_guards;
      return state_.join(then);
    }
    case StmtKind::Case: {
      const auto& node = statement.to<Case>();
      evaluate(*node.selector);
      const State before = state_;
      const int outer_guards = std::exchange(guards_, count_guards({node.selector}));
      State arms;
      for (const Arm& arm : node.arms) arms.join(follow_from(before, arm.body));
      follow_from(before, node.else_part);
      guards_ = outer_guards;
      return state_.join(arms);
    }
    case StmtKind::While: {
      const auto& node = statement.to<While>();
      return follow_loop(node.condition, *node.body, nullptr, count_guards({node.condition}));
    }
    case StmtKind::Repeat:
      return follow_loop(nullptr, *statement.to<Repeat>().body, statement.to<Repeat>().condition,
                         guards_);
    case StmtKind::For: {
      const auto& node = statement.to<For>();
      evaluate(*node.first);
      evaluate(*node.last);
      count_with(*node.variable->variable);
      return follow_loop(nullptr, *node.body, nullptr, count_guards({node.first, node.last}));
    }
    // Jumps are not followed. Instead, any change at all is taken to reach a label.
    case StmtKind::Labelled:
      state_ = {~Bits(), ~Bits()};
      return follow(*statement.to<Labelled>().body);
    case StmtKind::Goto: state_ = {}; return jump(*statement.to<Goto>().label);
    case StmtKind::Break: return leave_for(at_break_);
    case StmtKind::Continue: return leave_for(at_continue_);
    case StmtKind::Return: return at_exit_.join(std::exchange(state_, {}));
    // Nothing is known of a new kind of statement, so the same is assumed as of a label.
    default: state_ = {~Bits(), ~Bits()}; return use(~Bits());
  }
}

ReachingChanges::State ReachingChanges::follow_from(const State& state, const Stmt* statement) {
  state_ = state;
  if (statement != nullptr) follow(*statement);
  return state_;
}

// The guards of a statement that these conditions control. Outside loops, none matters.
int ReachingChanges::count_guards(std::initializer_list<const Expr*> conditions) const {
  const auto guards = [this](const Expr* condition) { return !is_arbitrary(*condition); };
  return guards_ + (loops_ > 0 && std::ranges::any_of(conditions, guards) ? 1 : 0);
}

void ReachingChanges::leave_for(State& destination) {
  has_guarded_jump_ |= guards_ > 0;
  destination.join(std::exchange(state_, {}));
}

void ReachingChanges::follow_loop(const Expr* test_before, const Stmt& body, const Expr* test_after,
                                  int guards) {
  const State outer_break = std::exchange(at_break_, {});
  const State outer_continue = std::exchange(at_continue_, {});
  const Bits outside = std::exchange(early_outside_loop_, used_early());
  const Bits before = std::exchange(early_, {});

  if (test_before != nullptr) evaluate(*test_before);
  if (test_after == nullptr) at_break_.join(state_);  // the body may run no times
  const int outer_guards = std::exchange(guards_, guards);
  ++loops_;
  follow(body);
  state_.join(at_continue_);
  if (test_after != nullptr) evaluate(*test_after);
  guards_ = outer_guards;
  if (--loops_ == 0) has_guarded_jump_ = false;

  // A change that gets to the back edge reaches every use in the loop.
  reached_ |= early_ & state_.changed;
  early_ = before | (early_ & ~state_.changed);
  early_outside_loop_ = outside;
  state_.join(std::exchange(at_break_, outer_break));
  at_continue_ = outer_continue;
}

}  // namespace duet::sema
