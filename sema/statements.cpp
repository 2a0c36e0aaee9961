// Statements: the dispatch, assignment, `if` and `with`. Loops and `case` have their own files.
#include "sema/checker.h"
#include "sema/predefined.h"
#include "support/failure.h"

namespace duet::sema {

const Stmt* Checker::statement(const ast::Stmt& source) {
  using ast::Kind;
  const Span span = source.span;
  switch (source.kind) {
    case Kind::Empty: return block(span, {});
    case Kind::Assignment: return assignment(source.to<ast::Assignment>());
    case Kind::CallStatement: return call_statement(source.to<ast::CallStatement>());
    case Kind::Compound: return sequence(span, source.to<ast::Compound>().statements);
    case Kind::If: return if_statement(source.to<ast::If>());
    case Kind::Case: return case_statement(source.to<ast::Case>());
    case Kind::While: return while_statement(source.to<ast::While>());
    case Kind::Repeat: return repeat_statement(source.to<ast::Repeat>());
    case Kind::For: return for_statement(source.to<ast::For>());
    case Kind::ForIn: return for_in_statement(source.to<ast::ForIn>());
    case Kind::With: return with_statement(source.to<ast::With>(), 0);
    case Kind::Goto: return statement<Goto>(span, jumps_.jump(*source.to<ast::Goto>().label));
    case Kind::Labelled: return labelled(source.to<ast::Labelled>());
    // One enumeration has the kinds of all nodes, so the C++ compiler cannot see a missing case.
    default: throw Failure(ExitStatus::InternalError, "sema has no case for a kind of statement");
  }
}

const Stmt* Checker::sequence(Span span, ast::Nodes<ast::Stmt> statements) {
  if (dialect.strict_control) jumps_.enter_region();
  Stmts checked{};
  for (const ast::Stmt* each : statements) append(checked, statement(*each));
  if (dialect.strict_control) jumps_.leave_region();
  return statement<Block>(span, checked);
}

// A statement that is part of another. No goto may enter one that is `sealed`, in either mode,
// since it depends on work done on the way in.
const Stmt* Checker::inner(const ast::Stmt& source, bool sealed) {
  sealed |= dialect.strict_control;
  if (sealed) jumps_.enter_region();
  const Stmt* result = statement(source);
  if (sealed) jumps_.leave_region();
  return result;
}

const Stmt* Checker::branch(const ast::Stmt& source) {
  usage_.enter_branch();
  const Stmt* result = inner(source);
  usage_.leave_branch();
  return result;
}

const Stmt* Checker::labelled(const ast::Labelled& source) {
  // To the grammar, `count: integer` is a label and a call.
  const auto* call = source.body->as<ast::CallStatement>();
  const Symbol* symbol = call != nullptr ? peek(*call->call) : nullptr;
  const auto* name = source.label->as<ast::Identifier>();
  if (name != nullptr && symbol != nullptr && symbol->kind == SymbolKind::Type) {
    report(Code::MisplacedDeclaration, source.span, "a declaration cannot stand among statements")
        .with_help("move it under 'var', before the 'begin' of its routine or program");
    reported_names_.insert(name->name);
    return block(source.span, {});
  }
  const Symbol* target = peek(*source.label);
  if (target != nullptr && target->owner != nullptr && !jumps_.is_declared(*name)) {
    report(Code::BadLabel, name->span, "'{}' is followed by ':', but it is not a label",
           this->source(name->span))
        .with_help("an assignment is written ':='");
    return block(source.span, {});
  }
  const Label* label = jumps_.define(*source.label);
  return statement<Labelled>(source.span, label, statement(*source.body));
}

const Stmt* Checker::assignment(const ast::Assignment& source) {
  const Expr* target = nullptr;
  const Symbol* symbol = peek(*source.target);
  if (symbol != nullptr && symbol->kind == SymbolKind::Routine) {
    const Routine* routine = symbol->routine;
    const bool is_function = routine->type->signature->result != nullptr;
    if (is_function && is_open(routine)) {
      target = use(routine->result, source.target->span);
    } else {
      report(
          Code::NotAVariable, source.target->span, "{}",
          is_function
              ? fmt::format("the result of '{}' can be set only inside it", routine->spelling)
              : fmt::format("'{}' is a procedure, so it has no result to set", routine->spelling))
          .with_note(routine->span, "it is declared here");
      target = invalid(source.target->span);
    }
  } else if (is_undeclared_variable(*source.target)) {
    target = invalid(source.target->span);
  } else if (symbol != nullptr && symbol->kind == SymbolKind::Predefined &&
             !is_predefined_variable(*symbol->predefined)) {
    report_wrong_kind(*symbol, source.target->span, "a variable");
    target = invalid(source.target->span);
  } else {
    target = expression(*source.target);
  }
  if (target->type->is_error() &&
      (peek(*source.value) || source.value->as<ast::SetConstructor>())) {
    return block(source.span, {});
  }
  const Expr* value = this->value(*source.value, target->type);
  if (source.op == Operator::None) {
    return assign(source.span, change(target, Access::Write, "':='"), value);
  }
  return update(source.span, change(target, Access::Update, "an assignment"), value,
                [&](const Expr* place, const Expr* operand) {
                  return assign(source.span, place, binary(source.span, source.op, place, operand));
                });
}

const Stmt* Checker::if_statement(const ast::If& source) {
  const Expr* test = condition(*source.condition, "the condition of an 'if'");
  const Stmt* then_part = branch(*source.then_part);
  const Stmt* else_part = source.else_part != nullptr ? branch(*source.else_part) : nullptr;
  return statement<If>(source.span, test, then_part, else_part);
}

// `with a, b do s` is `with a do with b do s`.
const Stmt* Checker::with_statement(const ast::With& source, std::size_t index) {
  if (index == source.records.size()) return inner(*source.body, true);
  const Expr* record = selectable(expression(*source.records[index]));
  if (!record->type->is(TypeKind::Record) && !record->type->is_error()) {
    Diagnostic& error = report(Code::TypeMismatch, record->span,
                               "'with' needs a record, but this is {}", a_value_of(*record->type));
    if (record->type->is(TypeKind::Pointer)) error.with_help("follow the pointer with '^'");
  }
  Variable* alias = record->type->is(TypeKind::Record) ? alias_for(record) : nullptr;
  open_records_.push_back(alias);
  const Stmt* body = with_statement(source, index + 1);
  open_records_.pop_back();
  return statement<With>(source.span, alias, record, body);
}

}  // namespace duet::sema
