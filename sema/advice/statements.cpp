// Advice on statements: what cannot be changed, what only looks like a statement or a label, and
// functions that do not set their results.
#include "sema/advice/advice.h"
#include "sema/advice/result_flow.h"

namespace duet::sema {
namespace {

std::string subject_in_words(Destination destination) {
  return destination.kind == Destination::Described ? std::string(destination.name)
                                                    : fmt::format("'{}'", destination.name);
}

}  // namespace

Diagnostic& Advice::report_not_variable(const Expr& value, std::string_view needed_by) {
  const std::string_view written = excerpt(value.span);
  Diagnostic& error = diagnostics_.report(
      Code::NotAVariable, value.span, "{0} needs a variable, but {1}{2}{1} is {3}", needed_by,
      written.starts_with('\'') ? "" : "'", written, is_constant(value) ? "a constant" : "a value");
  if (!context_.dialect.brackets_keep_variable && value.as<Convert>() && written.starts_with('('))
    error.help = "in ISO 7185 a variable in brackets is only its value; remove them";
  return error;
}

const Expr* Advice::not_a_variable(const Expr& value, Destination needed_by) {
  report_not_variable(value, subject_in_words(needed_by));
  return builder_.invalid(value.span);
}

const Expr* Advice::not_modifiable(const Expr& value, Modification how, Destination needed_by,
                                   const Routine& current) {
  const bool is_argument = how == Modification::PassByReference;
  Diagnostic& error = report_not_variable(
      value, (is_argument ? "the 'var' parameter " : "") + subject_in_words(needed_by));
  const auto* callee = value.as<Call>() ? value.to<Call>().callee->as<RoutineValue>() : nullptr;
  if (is_argument && error.help.empty()) {
    error.help = "store the value in a variable, and pass that";
  } else if (!is_argument && callee != nullptr && callee->routine->encloses(current)) {
    error.with_help("to set the result, write '{}' with no brackets", callee->routine->spelling);
  }
  return builder_.invalid(value.span);
}

const Expr* Advice::read_only(Span span, const Variable& variable) {
  diagnostics_
      .report(Code::NotAVariable, span, "'{}' cannot be changed: it is {}", variable.spelling,
              variable.role == Role::Bound ? "a bound of an array"
              : variable.type->closure     ? "a routine"
                                           : "a 'const' parameter")
      .with_note(variable.span, "it is declared here");
  return builder_.invalid(span);
}

void Advice::not_a_statement(const ast::CallStatement& node) {
  // In `write:('a')` and `inc;(n)`, the name before the brackets has been reported.
  const Diagnostic* last = diagnostics_.last();
  if (node.call->as<ast::Parenthesized>() && last != nullptr && last->is_error() &&
      last->span.end <= node.span.begin) {
    const std::string_view between = spelling({last->span.end, node.span.begin});
    if (between.find_first_not_of(":; \t\n") == std::string_view::npos) return;
  }
  error(Code::NotAStatement, node.span,
        fmt::format("'{}' is a value, not a statement", excerpt(node.span)),
        "assign to it with ':=', or print it with 'writeln'");
}

void Advice::bad_control_variable(Span span, const Expr& place) {
  diagnostics_.report(Code::ForVariable, span,
                      "a 'for' loop needs a plain variable, and '{}' is {}", excerpt(span),
                      place.as<VarRef>()        ? "a 'var' parameter"
                      : place.as<FieldAccess>() ? "a field"
                                                : "not a variable");
}

// To the grammar, `count: integer` and `count: f(x)` are each a label and a call.
bool Advice::mistaken_for_label(const ast::Labelled& node, bool is_declared) {
  const auto* name = node.label->as<ast::Identifier>();
  if (name == nullptr) return false;
  const auto* call = node.body->as<ast::CallStatement>();
  if (call != nullptr && scopes_.peek(*call->call, SymbolKind::Type)) {
    error(Code::MisplacedDeclaration, node.span, "a declaration cannot stand among statements",
          "move it under 'var', before the 'begin' of its routine or program");
    suppress(name->name);
    return true;
  }
  const Symbol* symbol = scopes_.peek(*name);
  if (symbol == nullptr || symbol->owner == nullptr || is_declared) return false;
  report(name->span, diag::kNotALabel, name->span).help = "an assignment is written ':='";
  return true;
}

bool Advice::mistaken_for_case_label(const ast::Expr& label, const Type& selector) {
  const bool compares = label.as<ast::Binary>() && ast::is_comparison(label.to<ast::Binary>().op);
  if (!compares || selector.is(TypeKind::Boolean) || selector.is_error()) return false;
  error(Code::BadCaseLabel, label.span, "a label is a value, not a comparison",
        "write a value, or a range such as '0..4'; to compare, use 'if'");
  return true;
}

// An error in ISO 7185, and a warning in Free Pascal.
void Advice::result_never_set(const Routine& function) {
  const Code code = context_.dialect.strict_control ? Code::NoResult : Code::UnsetResult;
  Diagnostic& error = diagnostics_.report(
      code, function.span, "the function '{}' never sets its result", function.spelling);
  error.with_help("assign to its name, as in '{} := ...'", function.spelling);
  if (const Symbol* local = scopes_.find_here(context_.names.intern(function.spelling))) {
    error.with_note(local->span, "this declaration hides the function's name")
        .with_help("remove it, or give it another name");
  }
}

void Advice::check_result_on_every_path(const Routine& function, const ResultFlow& flow) {
  if (!function.result->set || function.result->changed_elsewhere || !flow.can_end_unset()) return;
  const std::string_view name = function.spelling;
  Diagnostic& warning =
      diagnostics_.report(Code::UnsetResult, function.span,
                          "the function '{}' can end without setting its result", name);
  warning.with_help("add the missing case, or begin the function with '{} := ...'", name);
  if (flow.culprit().empty()) return;
  warning.with_note(flow.culprit(), "the result is not set on every path through this statement");
}

}  // namespace duet::sema
