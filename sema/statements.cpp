// Type checking of statements (ISO 7185 6.8). There is one function for each kind. It checks the
// statement's parts, applies its rule, and returns its node in the checked tree.
//
// `case` is in cases.cpp, `for` in loops.cpp, and the procedure statement in calls.cpp.
#include "sema/checker.h"

namespace duet::sema {

// Calls `check_if` for an If, and so on through the list in ast/nodes.h.
const Stmt* Checker::check_statement(const ast::Stmt& node) {
  const Stmt* checked = nullptr;
#define X(Name, name) \
  case ast::StmtKind::Name: checked = check_##name(node.to<ast::Name>()); break;
  switch (node.stmt_kind()) { DUET_STATEMENTS(X) }
#undef X
  const bool acts =
      !node.as<ast::Compound>() && !node.as<ast::Empty>() && !node.as<ast::Labelled>();
  if (acts && context_.keep_statements) program.written_statements.push_back(checked);
  return checked;
}

// ISO 7185 6.8.3.4: the condition is a boolean, and chooses which of the two parts runs.
const Stmt* Checker::check_if(const ast::If& node) {
  const Expr* test = check_value_as(*node.condition, types.boolean, {"the condition of an 'if'"});
  const Stmt* then_part = check_branch(*node.then_part);
  const Stmt* else_part = node.else_part != nullptr ? check_branch(*node.else_part) : nullptr;
  return make<If>(node.span, test, then_part, else_part);
}

// ISO 7185 6.8.2.2: the value must be assignment-compatible with the type of the target.
const Stmt* Checker::check_assignment(const ast::Assignment& node) {
  const Expr* target = check_target(*node.target);
  if (target->type->is_error() && needs_hint(*node.value)) return make_block(node.span);
  const Expr* value = check_value(*node.value, target->type);
  if (node.op == Operator::None) {
    target = check_modifiable(target, Modification::Assign, {"':='"});
    return build_assignment(node.span, target, value);
  }
  // Extension: `x += y` is `x := x + y`, with x found only once.
  target = check_modifiable(target, Modification::Update, {"an assignment"});
  return read_modify_write(node.span, target, value, [&](const Expr* x, const Expr* y) {
    return build_assignment(node.span, x, build_binary(node.span, node.op, x, y));
  });
}

const Stmt* Checker::build_assignment(Span span, const Expr* target, const Expr* value) {
  const Destination destination{excerpt(target->span), Destination::Variable};
  return make<Assign>(span, target, coerce(value, target->type, destination));
}

// ISO 7185 6.8.2.2: the target is a variable, or the name of a function that the statement is in.
const Expr* Checker::check_target(const ast::Expr& node) {
  const Symbol* symbol = scopes.peek(node);
  if (symbol != nullptr && symbol->kind == SymbolKind::Routine) {
    const Routine& routine = *symbol->routine;
    const Where where{node.span, routine.span};
    if (!routine.is_function())
      return error_expr(where, diag::kResultOfProcedure, routine.spelling);
    if (!routine.encloses(*routine_))
      return error_expr(where, diag::kResultOutside, routine.spelling);
    return refer_to(routine.result, node.span);
  }
  if (symbol != nullptr && symbol->kind == SymbolKind::Builtin) {
    if (advice.mistaken_for_builtin(node)) return invalid(node.span);
    if (!is_variable(*symbol->builtin))
      return advice.wrong_kind(*symbol, node.span, Expected::Variable);
  }
  return check_expression(node);
}

// ISO 7185 6.8.2.1: the empty statement does nothing.
const Stmt* Checker::check_empty(const ast::Empty& node) { return make_block(node.span); }

// ISO 7185 6.8.3.2: the statements run in order.
const Stmt* Checker::check_compound(const ast::Compound& node) {
  return check_sequence(node.span, node.statements);
}

// ISO 7185 6.8.3.8: the condition is a boolean, and is tested before each iteration.
const Stmt* Checker::check_while(const ast::While& node) {
  // For the warnings about unset variables, the condition too is inside a loop.
  const bool outermost = !in_loop();
  if (outermost) usage_.enter_loop();
  const Expr* test = check_value_as(*node.condition, types.boolean, {"the condition of a 'while'"});
  if (outermost) usage_.leave_loop();
  return make<While>(node.span, test, check_loop_body(*node.body, Entry::AsDialectAllows));
}

// ISO 7185 6.8.3.7: the condition is a boolean, and is tested after each iteration.
const Stmt* Checker::check_repeat(const ast::Repeat& node) {
  const ast::Compound statements{{{{ast::Kind::Compound, node.span}}}, node.body};
  const Stmt* body = check_loop_body(statements, Entry::AsDialectAllows);
  const Expr* test =
      check_value_as(*node.condition, types.boolean, {"the condition of an 'until'"});
  return make<Repeat>(node.span, body, test);
}

// ISO 7185 6.8.3.10: the record is found once, and in the body its fields are in scope.
const Stmt* Checker::check_with(const ast::With& node) { return check_with_from(node, 0); }

// `with a, b do s` is `with a do with b do s`.
const Stmt* Checker::check_with_from(const ast::With& node, std::size_t index) {
  if (index == node.records.size()) return check_nested(*node.body, Entry::TopOnly);
  const Expr* record = check_selectable(check_expression(*node.records[index]));
  const Type* type = record->type;
  if (type->is(TypeKind::Pointer)) {
    report(record->span, diag::kWithPointer, type);
  } else if (!type->is(TypeKind::Record) && !type->is_error()) {
    report(record->span, diag::kWithNeedsRecord, type);
  }
  Variable* alias = type->is(TypeKind::Record) ? make_alias(record) : nullptr;
  scopes.open_record(alias);
  const Stmt* body = check_with_from(node, index + 1);
  scopes.close_record();
  return make<With>(node.span, alias, record, body);
}

// ISO 7185 6.8.1: a label prefixes one statement of the block that declares it.
const Stmt* Checker::check_labelled(const ast::Labelled& node) {
  if (advice.mistaken_for_label(node, jumps_.is_declared(*node.label)))
    return make_block(node.span);
  const Label* label = jumps_.define(*node.label);
  return make<Labelled>(node.span, label, check_statement(*node.body));
}

// ISO 7185 6.8.2.4. The label may come later, so jumps.cpp judges the jump at the block's end.
const Stmt* Checker::check_goto(const ast::Goto& node) {
  return make<Goto>(node.span, jumps_.jump_to(*node.label));
}

// ---- Statements inside statements

// ISO 7185 6.8.1: a goto may leave a sequence of statements, but not enter one.
const Stmt* Checker::check_sequence(Span span, ast::Nodes<ast::Stmt> statements) {
  if (dialect.strict_control) jumps_.enter_region();
  Stmts checked{};
  for (const ast::Stmt* each : statements) append(checked, check_statement(*each));
  if (dialect.strict_control) jumps_.leave_region();
  return make<Block>(span, checked);
}

const Stmt* Checker::check_nested(const ast::Stmt& node, Entry entry) {
  const bool is_region = entry == Entry::TopOnly || dialect.strict_control;
  if (is_region) jumps_.enter_region();
  const Stmt* checked = check_statement(node);
  if (is_region) jumps_.leave_region();
  return checked;
}

// A statement that may or may not run.
const Stmt* Checker::check_branch(const ast::Stmt& node) {
  usage_.enter_branch();
  const Stmt* checked = check_nested(node, Entry::AsDialectAllows);
  usage_.leave_branch();
  return checked;
}

// A statement that may run many times. `break` and `continue` are allowed in it.
const Stmt* Checker::check_loop_body(const ast::Stmt& node, Entry entry) {
  ++loop_depth_;
  usage_.enter_loop();
  const Stmt* checked = check_nested(node, entry);
  usage_.leave_loop();
  --loop_depth_;
  return checked;
}

}  // namespace duet::sema
