// Advice on expressions: operators, selectors and calls that do not suit their operands.
#include "sema/advice/advice.h"
#include "sema/builtins/builtins.h"
#include "sema/describe.h"
#include "sema/relations.h"

namespace duet::sema {

const Expr* Advice::bad_operands(Span span, Operator op, const Expr& left, const Expr& right) {
  const std::string a = a_value_of(*left.type);
  const std::string b = a_value_of(*right.type);
  const std::string_view symbol = ast::spelling(op);
  if (is_logical(op)) {
    return error(
        Code::BadOperands, span, fmt::format("'{}' cannot join {} and {}", symbol, a, b),
        fmt::format("each side must be a whole comparison, in brackets: (x = a) {} (x = b)",
                    symbol));
  }
  return error(Code::BadOperands, span,
               ast::is_comparison(op)
                   ? fmt::format("{} cannot be compared with {} by '{}'", a, b, symbol)
                   : fmt::format("'{}' cannot be applied to {} and {}", symbol, a, b),
               help_for_operands(op, left, right));
}

std::string Advice::help_for_operands(Operator op, const Expr& left, const Expr& right) const {
  using enum TypeKind;
  const Type& a = *left.type;
  const Type& b = *right.type;
  const bool compares = ast::is_comparison(op);
  if (compares && left.as<Binary>() && ast::is_comparison(left.to<Binary>().op))
    return "comparisons do not chain: write (a < b) and (b < c)";
  if (a.is_number() && b.is_number()) {
    return op == Operator::Div
               ? "it works on integers only; divide reals with '/'"
               : "it works on integers only; 'trunc' or 'round' makes one of a real";
  }
  if (a.is(Set) && a.element != nullptr && compatible_ordinals(*a.element, b) &&
      (op == Operator::Add || op == Operator::Subtract))
    return fmt::format("make a set of it: [{}]", excerpt(right.span));
  if (compares && a.is_ordinal() && b.is(Set)) return "'in' tests whether a value is in a set";
  if ((left.as<SetValue>() && b.is_number()) || (a.is_number() && right.as<SetValue>()))
    return "square brackets make a set; a calculation is grouped with round ones";
  if (op == Operator::Subtract && a.is(Char) && b.is(Char))
    return "a range is written with '..'; 'ord' gives the number of a char";
  if (compares && a.is_number() && is_quoted_number(right))
    return "a number is written without quotes";
  if (compares && a.is_textual() && b.is_number() && is_constant(right))
    return fmt::format("text goes between quotes: '{}'", excerpt(right.span));
  if (op == Operator::Add && !is_iso_mode() && (a.is_textual() || b.is_textual())) {
    return a.is(Char) || b.is(Char)
               ? "'ord' gives the number of a char, and 'chr' the char of a number"
               : "give 'write' several arguments, or convert a number with 'str'";
  }
  if (!compares && a.is(Enumeration) && b.is(Integer))
    return "'succ' and 'pred' step through an enumeration, and 'ord' gives its numbers";
  if (compares && (a.is(Record) || a.is_array()) && a.kind == b.kind)
    return fmt::format("compare their {} one by one", a.is_array() ? "elements" : "fields");
  return {};
}

// `a < b and c < d`, which has been parsed as `(a < (b and c)) < d`.
const Expr* Advice::missing_brackets(const ast::Binary& node) {
  const auto& first = node.left->to<ast::Binary>();
  const auto& middle = first.right->to<ast::Binary>();
  std::string help = "those bind tighter than a comparison; write it as in (a < b) and (c < d)";
  if ((middle.op == Operator::And || middle.op == Operator::Or) && excerpt(node.span) != "..." &&
      !first.left->as<ast::Binary>()) {
    help = fmt::format("'{0}' binds tighter than a comparison; write ({1}) {0} ({2})",
                       ast::spelling(middle.op), excerpt({node.span.begin, middle.left->span.end}),
                       excerpt({middle.right->span.begin, node.span.end}));
  }
  return error(Code::ComparisonNeedsBrackets, node.span,
               "comparisons that are joined by 'and' or 'or' need brackets", help);
}

const Expr* Advice::not_constant(Span span, const Expr& value) {
  std::string found;
  if (const auto* name = value.as<VarRef>()) {
    const Role role = name->variable->role;
    found =
        fmt::format("'{}' is {}, but ", name->variable->spelling,
                    role == Role::TypedConstant ? "a typed constant, which is a kind of variable"
                    : role == Role::Bound       ? "the bound of an array"
                                                : "a variable");
  }
  return error(Code::NotConstant, span, found + "a constant is needed here",
               "this value has to be known before the program runs");
}

const Expr* Advice::not_indexable(const Expr& base, const Expr& index) {
  const bool too_many = base.as<Element>() != nullptr;
  return error(Code::BadSelector, too_many ? index.span : base.span,
               a_value_of(*base.type) + " cannot be indexed",
               base.type->is(TypeKind::Pointer) ? "to index what it points to, write '^' first"
               : too_many ? "there are more indices here than the array has dimensions"
                          : "");
}

const Expr* Advice::not_a_pointer(Span span, const Type& type) {
  return error(Code::BadSelector, span, "'^' cannot follow " + a_value_of(type),
               type.is_number()             ? "for a power, use '**' or 'sqr'"
               : type.is(TypeKind::Pointer) ? "it must point to some type, as '^integer' does"
                                            : "");
}

// What follows a `:` in an argument of any other routine than those that write.
const Expr* Advice::misplaced_width(const ast::Expr& width) {
  if (scopes_.peek(width, SymbolKind::Type)) {
    return error(Code::BadArgument, width.span, "a call gives its arguments without their types",
                 "types are written only in the routine's heading");
  }
  return error(Code::BadArgument, width.span,
               "only 'write', 'writeln' and 'str' take a width after ':'");
}

void Advice::not_callable(const ast::Expr& callee, const Type& type) {
  Diagnostic& error =
      diagnostics_.report(Code::WrongKindOfName, callee.span, "'{}' is {}, not a routine",
                          excerpt(callee.span), a_value_of(type));
  const Symbol* symbol = scopes_.peek(callee);
  const Symbol* hidden = symbol != nullptr && symbol->owner != nullptr
                             ? scopes_.find_hidden(callee.to<ast::Identifier>().name)
                             : nullptr;
  if (hidden && (hidden->kind == SymbolKind::Routine || hidden->kind == SymbolKind::Builtin)) {
    error.with_note(symbol->span, "this declaration hides the routine of that name");
  } else if (type.is_indexable()) {
    error.help = "an index goes in square brackets";
  } else if (type.is(TypeKind::Boolean) && callee.as<ast::Parenthesized>()) {
    error.help = "to join two conditions, write 'and' or 'or' between them";
  } else if (type.is_number()) {
    error.help = "to multiply, write '*' before the bracket";
  }
}

std::string count_of_arguments(std::size_t count) {
  return count == 0 ? "no arguments" : fmt::format("{} argument{}", count, count == 1 ? "" : "s");
}

void Advice::wrong_argument_count(const Builtin& routine, Span span,
                                  ast::Nodes<ast::Expr> arguments) {
  const bool too_many = arguments.size() > routine.max_arguments;
  const std::size_t limit = too_many ? routine.max_arguments : routine.min_arguments;
  const std::string_view bound = too_many ? "at most " : "at least ";
  Diagnostic& error =
      diagnostics_.report(Code::ArgumentCount, too_many ? arguments[limit]->span : span,
                          "'{}' takes {}{}, but this call gives {}", routine.name,
                          routine.min_arguments == routine.max_arguments ? "" : bound,
                          count_of_arguments(limit), arguments.size());
  if (!routine.has_everyday_name) return;
  error.with_help("this is the predefined '{}'; one of your own must be declared before its use",
                  routine.name);
}

// Points an error about a whole argument at the heading. One further inside is not about that.
void Advice::note_callee(const Expr& callee, Span argument, std::size_t errors_before) {
  Diagnostic* error = error_count() == errors_before + 1 ? diagnostics_.last() : nullptr;
  if (error && error->span == argument && error->code != Code::UnknownName && error->notes.empty())
    error->with_note(callee.type->signature->span, "'{}' is declared here", excerpt(callee.span));
}

}  // namespace duet::sema
