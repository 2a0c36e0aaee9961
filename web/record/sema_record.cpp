// Records what semantic analysis found: the symbols, and for each expression its type and the
// declaration that it refers to.
#include <map>

#include "frontend/views/symbols.h"
#include "sema/describe.h"
#include "sema/walk.h"
#include "web/record/records.h"

namespace duet::web {
namespace {

// Did sema add it, as it does a standard file that a call does not name, or a temporary?
bool is_implicit(const sema::Expr& expression, const Sources& sources) {
  const auto* use = expression.as<sema::VarRef>();
  if (use == nullptr || use->variable->role == sema::Role::Result) return false;
  return to_lower(sources.text(use->span)) != to_lower(use->variable->spelling);
}

class ExpressionFinder {
 public:
  explicit ExpressionFinder(const Sources& sources) : sources_(sources) {}

  struct Found {
    const sema::Expr* written;
    const sema::Type* used_as;
  };

  // By their spans. What sema adds to an expression has the same span, and comes after it.
  std::map<std::pair<Offset, Offset>, Found> found;

  void operator()(const sema::Stmt& statement) { sema::for_each_child(statement, *this); }

  void operator()(const sema::Expr& expression) { sema::for_each_child(note(expression), *this); }

  // Returns the expression without its implicit conversions.
  const sema::Expr& note(const sema::Expr& outer) {
    const sema::Expr* inner = &outer;
    while (const sema::Expr* operand = implicit_operand(*inner)) inner = operand;
    if (inner->type != nullptr && !inner->type->is_error() && !is_implicit(*inner, sources_)) {
      const bool converted =
          outer.as<sema::Convert>() && outer.type->is_number() == inner->type->is_number();
      found.try_emplace({inner->span.begin, inner->span.end},
                        Found{inner, converted ? outer.type : inner->type});
    }
    return *inner;
  }

 private:
  // The operand of a conversion that the source does not spell out, if that is what this is.
  static const sema::Expr* implicit_operand(const sema::Expr& expression) {
    const sema::Expr* operand = nullptr;
    if (const auto* convert = expression.as<sema::Convert>()) {
      // `odd` and `succ` are worked out in integers, which the source knows nothing of.
      if (convert->operand->type->is_number() && !convert->type->is_number()) return nullptr;
      operand = convert->operand;
    }
    if (const auto* address = expression.as<sema::AddressOf>()) operand = address->operand;
    return operand != nullptr && operand->span == expression.span ? operand : nullptr;
  }

  const Sources& sources_;
};

// Where the variable or the routine is declared, if the expression is its name.
const Span* declaration_of(const sema::Expr& expression) {
  if (const auto* routine = expression.as<sema::RoutineValue>()) return &routine->routine->span;
  if (const auto* call = expression.as<sema::Call>(); call && call->callee->span == call->span)
    return declaration_of(*call->callee);
  const auto* use = expression.as<sema::VarRef>();
  return use != nullptr ? &use->variable->span : nullptr;
}

std::string known_value(const sema::Expr& expression) {
  const bool is_scalar = expression.kind == sema::ExprKind::OrdinalConstant ||
                         expression.kind == sema::ExprKind::RealConstant;
  return is_scalar ? sema::to_text(expression) : "";
}

void write_expressions(JsonWriter& json, const sema::Program& program, const Sources& sources,
                       const TokenWindow& window) {
  ExpressionFinder finder(sources);
  for (const sema::Routine& routine : program.routines) {
    if (routine.body != nullptr) finder(*routine.body);
  }
  // The operands of a wrong expression are in no tree.
  for (const sema::Expr* expression : program.written_expressions) finder.note(*expression);
  TupleInterner<std::tuple<std::string, std::string, std::string>> typings;
  json.key("expressions").begin_array();
  for (const auto& [span, expression] : finder.found) {
    const auto [written, used_as] = expression;
    const TokenRange range = window.range_of(written->span);
    if (range.first == range.end || written->span == program.routines.front().span) continue;
    json.begin_array().value(range.first).value(range.end - range.first);
    json.value(typings.number(
        {sema::name_of(*written->type), sema::name_of(*used_as), known_value(*written)}));
    if (const Span* declared = declaration_of(*written))
      json.value(window.token_at(declared->begin));
    json.end();
  }
  typings.write(json.end().key("typings"));
}

}  // namespace

void record_sema(JsonWriter& json, const sema::Program& program, const Sources& sources,
                 const TokenWindow& window) {
  frontend::write_symbols(json.begin_object().key("blocks"), program, sources);
  json.key("declarations").begin_array();
  for (const frontend::Symbols& block : frontend::symbols_by_block(program, sources)) {
    for (const sema::Symbol* symbol : block) {
      json.begin_array().value(symbol->owner->number);
      json.value(window.token_at(symbol->span.begin)).end();
    }
  }
  json.end();
  write_expressions(json, program, sources, window);
  json.end();
}

}  // namespace duet::web
