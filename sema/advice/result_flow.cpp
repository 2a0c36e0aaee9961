#include "sema/advice/result_flow.h"

#include <algorithm>
#include <utility>

#include "sema/walk.h"

namespace duet::sema {
namespace {

// These keep a long chain of conditions from taking quadratic time.
constexpr std::size_t kMaxFacts = 16;
constexpr std::size_t kMaxIntervals = 300;

constexpr Interval kSigns{-1, 1};

// The values `x` for which `x op limit` holds, or for `<>`, those for which it does not.
Interval satisfying(Operator op, Int limit, Interval possible) {
  const bool below = op == Operator::Less || op == Operator::LessEqual;
  const bool above = op == Operator::Greater || op == Operator::GreaterEqual;
  return {below ? possible.low : limit + (op == Operator::Greater ? 1 : 0),
          above ? possible.high : limit - (op == Operator::Less ? 1 : 0)};
}

// `n mod 2` has few values. A negative `n` is left out, as programs that test for 0 and 1 do.
Interval values_of(const Expr& subject) {
  const auto* operation = subject.as<Binary>();
  const auto* divisor = operation && operation->op == Operator::Mod
                            ? operation->right->as<OrdinalConstant>()
                            : nullptr;
  return divisor != nullptr ? Interval{0, divisor->value() - 1} : subject.type->range;
}

bool ends_program(const Expr& expression) {
  if (const auto* call = expression.as<RuntimeCall>())
    return call->function == Runtime::halt || call->function == Runtime::runerror ||
           call->function == Runtime::fail_assertion;
  const auto* call = expression.as<Call>();
  const auto* direct = call != nullptr ? call->callee->as<RoutineValue>() : nullptr;
  return direct != nullptr && direct->routine->never_returns;
}

// Most functions end with `f := …`, and have no `exit` by which to get round that.
bool plainly_sets_result(const Routine& function, const ast::Compound& body,
                         const Context& context) {
  auto last = body.statements.end();
  while (last != body.statements.begin() && last[-1]->as<ast::Empty>() != nullptr) --last;
  const auto* assignment =
      last != body.statements.begin() ? last[-1]->as<ast::Assignment>() : nullptr;
  const auto* target = assignment != nullptr ? assignment->target->as<ast::Identifier>() : nullptr;
  return target != nullptr && target->name == context.names.intern(function.spelling) &&
         to_lower(context.sources.text(body.span)).find("exit") == std::string::npos;
}

}  // namespace

ResultFlow::ResultFlow(const Routine& routine, const ast::Compound& body, const Context& context)
    : routine_(routine) {
  if (routine.result != nullptr && plainly_sets_result(routine, body, context)) state_.reset();
}

ResultFlow::Subject ResultFlow::subject_of(const Expr& node) {
  Subject result{static_cast<std::size_t>(node.kind), 0};
  const auto mix = [&](std::size_t part) {
    result.hash = (result.hash ^ part) * 0x100'0000'01B3 + (result.hash >> 31);
  };
  if (const auto* name = node.as<VarRef>()) {
    mix(name->variable->number);
    result.variables = std::uint64_t{1} << name->variable->number % 64;
  }
  if (const auto* constant = node.as<OrdinalConstant>()) mix(constant->bits);
  if (const auto* constant = node.as<RealConstant>()) mix(std::hash<double>()(constant->value));
  if (const auto* constant = node.as<StringConstant>())
    mix(std::hash<std::string_view>()(constant->value));
  if (const auto* routine = node.as<RoutineValue>()) mix(routine->routine->number);
  if (const auto* part = node.as<FieldAccess>()) mix(part->field->offset);
  if (const auto* operation = node.as<Binary>()) mix(static_cast<std::size_t>(operation->op));
  for_each_child(node, [&](const Expr& child) {
    const Subject part = subject_of(child);
    mix(part.hash);
    result.variables |= part.variables;
  });
  return result;
}

ResultFlow::State ResultFlow::join(State a, const State& b) {
  if (!a || !b) return a ? a : b;
  for (auto fact = a->begin(); fact != a->end();) {
    const auto other = b->find(fact->first);
    if (other != b->end() && other->second != fact->second)
      fact->second.insert(fact->second.end(), other->second.begin(), other->second.end());
    fact = other == b->end() || fact->second.size() > kMaxIntervals ? a->erase(fact) : ++fact;
  }
  return a;
}

// The state on the paths where the subject is `inside` the values, or else outside them.
ResultFlow::State ResultFlow::restrict_to(State state, Subject subject, Interval possible,
                                          Interval values, bool inside) {
  if (!state) return state;
  if (state->size() == kMaxFacts && !state->contains(subject)) state->erase(state->begin());
  std::vector<Interval>& known = state->try_emplace(subject, 1, possible).first->second;
  std::vector<Interval> left;
  for (const Interval each : known) {
    if (inside) {
      left.push_back(intersection(each, values));
    } else {
      left.push_back(intersection(each, {each.low, values.low - 1}));
      left.push_back(intersection(each, {values.high + 1, each.high}));
    }
  }
  std::erase_if(left, [](Interval each) { return each.empty(); });
  if (left.empty()) return std::nullopt;
  if (left.size() <= kMaxIntervals) known = std::move(left);
  return state;
}

ResultFlow::State ResultFlow::assume(State state, const Expr& condition, bool holds) const {
  if (!state) return state;
  if (const auto* constant = condition.as<OrdinalConstant>())
    return (constant->bits != 0) == holds ? state : std::nullopt;
  // A procedure has no result, and all that matters is whether it ends.
  if (routine_.result == nullptr) return state;
  if (const auto* negation = condition.as<Unary>())
    return assume(std::move(state), *negation->operand, !holds);
  const auto* test = condition.as<Binary>();
  if (test != nullptr && (test->op == Operator::And || test->op == Operator::Or)) {
    State left = assume(state, *test->left, holds);
    if ((test->op == Operator::And) == holds) return assume(std::move(left), *test->right, holds);
    return join(std::move(left), assume(std::move(state), *test->right, holds));
  }
  if (test == nullptr || !ast::is_comparison(test->op))
    return restrict_to(std::move(state), subject_of(condition), {0, 1}, {1, 1}, holds);
  const bool inside = holds != (test->op == Operator::NotEqual);
  const Subject left = subject_of(*test->left);
  if (const auto* limit = test->right->as<OrdinalConstant>(); limit && limit->type->is_ordinal()) {
    const Interval possible = values_of(*test->left);
    return restrict_to(std::move(state), left, possible,
                       satisfying(test->op, limit->value(), possible), inside);
  }
  const Subject right = subject_of(*test->right);
  const Interval signs = satisfying(test->op, 0, kSigns);
  const Subject both{3 * std::min(left, right).hash + std::max(left, right).hash,
                     left.variables | right.variables};
  return restrict_to(std::move(state), both, kSigns,
                     left <= right ? signs : Interval{-signs.high, -signs.low}, inside);
}

// Setting a part of the result counts as setting it.
void ResultFlow::define(const Expr& place) {
  const Expr* part = &without_alias(place);
  while (const Expr* whole = whole_of(*part)) part = &without_alias(*whole);
  if (!state_ || !part->as<VarRef>()) return;
  if (part->to<VarRef>().variable == routine_.result) return state_.reset();
  const std::uint64_t variable = subject_of(*part).variables;
  std::erase_if(*state_, [&](const auto& fact) { return (fact.first.variables & variable) != 0; });
}

// Whatever is given a variable's address is taken to set it.
void ResultFlow::evaluate(const Expr& expression) {
  if (!state_ || routine_.result == nullptr) return;
  if (const auto* address = expression.as<AddressOf>()) define(*address->operand);
  if (const auto* call = expression.as<Call>()) {
    for (std::size_t i = 0; i < call->arguments.size(); ++i) {
      if (call->callee->type->signature->parameters[i].by_reference()) define(*call->arguments[i]);
    }
  }
  for_each_child(expression, [this](const Expr& child) { evaluate(child); });
}

ResultFlow::State ResultFlow::follow_from(State state, const Stmt* statement) {
  state_ = std::move(state);
  if (statement != nullptr) follow(*statement);
  return std::move(state_);
}

void ResultFlow::follow(const Stmt& statement) {
  if (!state_) return;
  switch (statement.kind) {
    case StmtKind::Assign: {
      const auto& node = statement.to<Assign>();
      evaluate(*node.value);
      define(*node.target);
      const auto* flag = node.target->as<VarRef>();
      const auto* constant = node.value->as<OrdinalConstant>();
      if (routine_.result != nullptr && flag && constant && !flag->variable->changed_elsewhere) {
        const Interval value{constant->value(), constant->value()};
        state_ = restrict_to(std::move(state_), subject_of(*flag), value, value, true);
      }
      return;
    }
    case StmtKind::ExprStmt:
      evaluate(*statement.to<ExprStmt>().call);
      if (ends_program(*statement.to<ExprStmt>().call)) state_.reset();
      return;
    case StmtKind::Block:
      for (const Stmt* each : statement.to<Block>().statements) follow(*each);
      return;
    case StmtKind::With: return follow(*statement.to<With>().body);
    case StmtKind::Labelled: return follow(*statement.to<Labelled>().body);
    case StmtKind::If: {
      const auto& node = statement.to<If>();
      evaluate(*node.condition);
      State otherwise = assume(state_, *node.condition, false);
      State then = follow_from(assume(state_, *node.condition, true), node.then_part);
      const bool branch_sets = !then;
      otherwise = follow_from(std::move(otherwise), node.else_part);
      if (branch_sets != !otherwise && !culprit_.contains(node.span) &&
          !node.span.contains(culprit_))
        culprit_ = node.span;
      state_ = join(std::move(then), otherwise);
      return;
    }
    case StmtKind::Case: return follow_case(statement.to<Case>());
    case StmtKind::While:
    case StmtKind::Repeat:
    case StmtKind::For: return follow_loop(statement);
    // A jump out of the routine needs no result. One within it is not followed.
    case StmtKind::Goto: return state_.reset();
    case StmtKind::Return: at_exit_ = statement.span; return state_.reset();
    case StmtKind::Break: at_break_ = join(state_, at_break_); return state_.reset();
    case StmtKind::Continue: at_continue_ = join(state_, at_continue_); return state_.reset();
    // Of any other kind, assume what gives no warning: that it sets the result of a function, and
    // that a procedure may return from it.
    default:
      if (routine_.result == nullptr) at_exit_ = statement.span;
      return state_.reset();
  }
}

void ResultFlow::follow_case(const Case& node) {
  evaluate(*node.selector);
  const Subject subject = subject_of(*node.selector);
  const State before = state_;
  State unmatched = before;
  State end;
  for (const Arm& arm : node.arms) {
    for (const Member& label : arm.labels)
      unmatched = restrict_to(std::move(unmatched), subject, values_of(*node.selector),
                              label.range(), false);
    end = join(follow_from(before, arm.body), end);
  }
  // A function on a variant record is often meant for only some of the variants.
  if (const auto* tag = node.selector->as<FieldAccess>(); tag && tag->field->selects)
    unmatched.reset();
  // With no else part, a selector that matches nothing is a run-time error.
  unmatched =
      node.else_part != nullptr ? follow_from(std::move(unmatched), node.else_part) : State();
  if (unmatched && !end) culprit_ = node.span;
  state_ = join(std::move(end), unmatched);
}

// The result never becomes unset, so it is enough to follow the body once.
void ResultFlow::follow_loop(const Stmt& loop) {
  State outer_break = std::exchange(at_break_, std::nullopt);
  State outer_continue = std::exchange(at_continue_, std::nullopt);
  const auto iterate = [&](const Stmt* body) {
    follow(*body);
    return join(std::move(state_), at_continue_);
  };
  State skipped;
  State finished;
  if (const auto* node = loop.as<While>()) {
    evaluate(*node->condition);
    skipped = assume(state_, *node->condition, false);
    finished = assume(iterate(node->body), *node->condition, false);
  } else if (const auto* repeat = loop.as<Repeat>()) {
    state_ = iterate(repeat->body);
    evaluate(*repeat->condition);
    finished = assume(state_, *repeat->condition, true);
  } else {
    // A `for` loop is taken to run: its bounds are nearly always those of an array in use.
    define(*loop.to<For>().variable);
    finished = iterate(loop.to<For>().body);
  }
  if (skipped && !finished) culprit_ = loop.span;
  state_ = join(join(std::move(skipped), finished), at_break_);
  at_break_ = std::move(outer_break);
  at_continue_ = std::move(outer_continue);
}

}  // namespace duet::sema
