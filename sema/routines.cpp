// Procedures and functions, and the blocks that are their bodies. A routine's name belongs to the
// scope around it, and its parameters and declarations to a new scope inside that one.
#include <utility>

#include "sema/advice/result_flow.h"
#include "sema/checker.h"

namespace duet::sema {

// ISO 7185 6.6.1 and 6.6.2: a heading, with either a block or the directive `forward`.
void Checker::check_routine(const ast::Routine& node) {
  const ast::Identifier& name = *node.heading->name;
  const Symbol* earlier = scopes.find_here(name.name);
  const bool was_forward = earlier != nullptr && awaiting_body_.contains(earlier->routine);
  if (was_forward && node.block == nullptr) {
    report({name.span, earlier->span}, diag::kForwardTwice, earlier->spelling);
    return;
  }
  Routine* routine =
      was_forward ? complete_forward(*node.heading, *earlier) : declare_routine(*node.heading);
  routine->is_inline |= node.is_inline;
  if (node.block == nullptr) {
    awaiting_body_.insert(routine);
    return;
  }
  const bool has_own_name = scopes.find_here(name.name)->routine == routine;
  Routine* const outer = std::exchange(routine_, routine);
  const std::uint64_t outer_bytes = std::exchange(bytes_of_variables_, 0);

  // `result` has a scope of its own, so that the routine can still declare that name.
  const Signature& signature = *routine->type->signature;
  scopes.open();
  if (routine->is_function()) {
    routine->result =
        make_variable(routine->spelling, routine->span, signature.result, Role::Result);
    reserve_storage(*routine->result);
    if (dialect.has_result_variable) predefine("result", routine->result->symbol());
  }
  scopes.open();
  for (const Parameter& parameter : signature.parameters) declare_parameter(parameter);
  check_block(*node.block);
  // ISO 7185 6.6.2: a function's block has at least one assignment to its name.
  const Variable* result = routine->result;
  if (has_own_name && result != nullptr && !result->set && !result->type->is_error())
    advice.result_never_set(*routine);
  scopes.close();
  scopes.close();
  bytes_of_variables_ = outer_bytes;
  routine_ = outer;
}

Routine* Checker::declare_routine(const ast::RoutineType& heading) {
  const ast::Identifier& name = *heading.name;
  const int number = static_cast<int>(program.routines.size());
  Routine* routine =
      &program.routines.emplace_back(Routine{spelling(name.span), name.span, routine_, number});
  routine->type = types.routine(check_signature(heading), false);
  const Symbol* earlier = scopes.find_here(name.name);
  if (earlier != nullptr && advice.mistaken_overload(*routine, *earlier)) {
    poison(name.name, *earlier);
  } else {
    declare(name, {.kind = SymbolKind::Routine, .type = routine->type, .routine = routine});
  }
  return routine;
}

// ISO 7185 6.6.1: the body of a forward routine comes under just its name. Extension: the heading
// may be repeated, and must then agree.
Routine* Checker::complete_forward(const ast::RoutineType& heading, const Symbol& forward) {
  awaiting_body_.erase(forward.routine);
  const Signature& declared = *forward.type->signature;
  const bool is_repeated = heading.has_brackets || heading.result != nullptr;
  bool agrees = heading.is_function == (declared.result != nullptr);
  if (is_repeated && !refuses(heading.span, ext::kRepeatedHeading)) {
    // The body knows the parameters by the names in its own heading.
    forward.routine->type = types.routine(check_signature(heading), false);
    agrees = congruent(*forward.routine->type->signature, declared, dialect);
  }
  if (!agrees) {
    report({heading.name->span, declared.span}, diag::kHeadingMismatch, forward.spelling);
    poison(heading.name->name, forward);
  }
  return forward.routine;
}

// ISO 7185 6.2.1: the declarations of the current routine, and then its statements.
void Checker::check_block(const ast::Block& node) {
  Routine& routine = *routine_;
  const std::size_t first_nested = program.routines.size();
  jumps_.open_routine(routine);
  advice.enter_block(node);
  for (const ast::Declaration* declaration : node.declarations) check_declaration(*declaration);
  for (std::size_t i = first_nested; !awaiting_body_.empty() && i < program.routines.size(); ++i) {
    const Routine& nested = program.routines[i];
    if (awaiting_body_.erase(&nested) > 0) report(nested.span, diag::kMissingBody, nested.spelling);
  }
  const std::size_t errors = error_count();
  ResultFlow flow(routine, *node.body, context_);
  unset_pointers_.begin(routine);
  lost_changes_.begin(routine);
  routine.body = make<Block>(node.body->span, check_body(*node.body, flow));
  jumps_.close_routine();
  advice.leave_block();

  // After a mistake, a variable may seem unset or unused only because of that mistake.
  if (error_count() > 0) {
    if (routine.result != nullptr && error_count() > errors) routine.result->set = true;
    return usage_.forget_since(0);
  }
  const std::unordered_set<const Variable*> unset = usage_.report(routine);
  if (program.has_pointer_types) unset_pointers_.end(context_.diagnostics, unset);
  lost_changes_.end(context_.diagnostics);
  if (routine.result != nullptr) return advice.check_result_on_every_path(routine, flow);
  routine.never_returns = !flow.can_end_unset() && routine.labels.empty();
}

// If the statements are not to be kept, each is built in an arena that is then cleared.
Stmts Checker::check_body(const ast::Compound& node, ResultFlow& flow) {
  DUET_ASSERT(!in_statement_ && !in_loop());
  in_statement_ = true;
  Stmts statements{};
  for (const ast::Stmt* each : node.statements) {
    if (!context_.keep_statements) std::swap(program.arena, scratch_);
    const Stmt* checked = check_statement(*each);
    if (error_count() == 0 && program.has_pointer_types) unset_pointers_.follow(*checked);
    if (error_count() == 0 && !routine_->is_main()) {
      flow.follow(*checked);
      lost_changes_.follow(*checked);
    }
    if (context_.keep_statements) {
      append(statements, checked);
    } else {
      std::swap(program.arena, scratch_);
      scratch_.clear();
    }
  }
  in_statement_ = false;
  return statements;
}

}  // namespace duet::sema
