// while, repeat, for and for … in.
#include "sema/checker.h"
#include "sema/predefined.h"

namespace duet::sema {

const Stmt* Checker::loop_body(const ast::Stmt& source, const VarRef* control) {
  if (control != nullptr) controls_.push_back(control);
  ++loop_depth_;
  usage_.enter_loop();
  const Stmt* body = inner(source, control != nullptr);
  usage_.leave_loop();
  --loop_depth_;
  if (control != nullptr) controls_.pop_back();
  return body;
}

const Stmt* Checker::while_statement(const ast::While& source) {
  // The condition runs in every round, so a part that `and` or `or` skips may wait for a later one.
  const bool outermost = !in_loop();
  if (outermost) usage_.enter_loop();
  const Expr* test = condition(*source.condition, "the condition of a 'while'");
  if (outermost) usage_.leave_loop();
  return statement<While>(source.span, test, loop_body(*source.body, nullptr));
}

const Stmt* Checker::repeat_statement(const ast::Repeat& source) {
  const ast::Compound statements{{{{ast::Kind::Compound, source.span}}}, source.body};
  const Stmt* body = loop_body(statements, nullptr);
  return statement<Repeat>(source.span, body,
                           condition(*source.condition, "the condition of an 'until'"));
}

// ISO 7185, 6.8.3.9. Returns null after an error.
const VarRef* Checker::control_variable(const ast::Identifier& name) {
  const Expr* place = expression(name);
  if (place->type->is_error()) return nullptr;
  const auto* control = place->as<VarRef>();
  if (control == nullptr || control->variable->by_reference) {
    report(Code::ForVariable, name.span, "a 'for' loop needs a plain variable, and '{}' is {}",
           source(name.span),
           control != nullptr         ? "a 'var' parameter"
           : place->as<FieldAccess>() ? "a field"
                                      : "not a variable");
    return nullptr;
  }
  const Variable& variable = *control->variable;
  if (dialect.strict_control && (variable.owner != routine_ || variable.role != Role::Declared)) {
    report(Code::ForVariable, name.span,
           "the variable of a 'for' loop must be declared in the 'var' section of the same block")
        .with_note(variable.span, "'{}' is declared here", variable.spelling);
    return nullptr;
  }
  if (dialect.strict_control && variable.changed_elsewhere) {
    report(Code::ForVariable, name.span,
           "'{}' cannot control a 'for' loop: a routine in this block changes it",
           variable.spelling);
    return nullptr;
  }
  return control;
}

const Stmt* Checker::for_statement(const ast::For& source) {
  const VarRef* control = control_variable(*source.variable);
  if (control != nullptr && !control->type->is_ordinal()) {
    report(Code::ForVariable, control->span, "a 'for' loop cannot count with {}",
           a_value_of(*control->type))
        .with_help("its variable must be ordinal, such as an integer or a char; or use 'while'");
    control = nullptr;
  }
  const auto bound = [&](const ast::Expr& written) {
    const Expr* result = value(written);
    if (control == nullptr) return result;
    if (dialect.strict_control && same_ordinals(*result->type, *control->type)) return result;
    return coerce(result, control->type, {Purpose::Assignment, control->variable->spelling});
  };
  const Expr* first = bound(*source.first);
  const Expr* last = bound(*source.last);
  if (control != nullptr) change(control, Access::Write, "a 'for' loop");
  const int calls_before = calls_made_;
  const Stmt* body = loop_body(*source.body, control);
  return statement<For>(source.span, source.downward, calls_made_ > calls_before, control, first,
                        last, body);
}

const Stmt* Checker::for_in_statement(const ast::ForIn& source) {
  const VarRef* control = control_variable(*source.variable);
  const Span span = source.collection->span;
  const Symbol* symbol = peek(*source.collection);
  const bool over_type =
      symbol != nullptr && symbol->kind == SymbolKind::Type && symbol->type->is_ordinal();
  // Brackets make a set, unless the variable is of a type that no set can hold.
  const Type* hint = control != nullptr && !control->type->is_ordinal()
                         ? types.open_array(types.int64, control->type, false)
                         : nullptr;
  const Expr* collection = over_type ? nullptr : value(*source.collection, hint);
  if (collection != nullptr && collection->type->is(TypeKind::Char))
    collection = as_string(collection);
  if (collection != nullptr && !collection->type->is_error() && !collection->type->is_array() &&
      !collection->type->is_string() && !collection->type->is(TypeKind::Set)) {
    report(Code::TypeMismatch, span, "'for ... in' cannot go through {}",
           a_value_of(*collection->type))
        .with_help("it takes an array, a string, a set or the name of an ordinal type");
    control = nullptr;
  }
  if (control == nullptr || (collection != nullptr && collection->type->is_error())) {
    return loop_body(*source.body, nullptr);
  }
  change(control, Access::Write, "a 'for' loop");
  if (over_type) {
    const VarRef* counter = use(add_variable("each", span, symbol->type, Role::Hidden), span);
    const Stmt* body =
        block(source.span, {assign(span, control, counter), loop_body(*source.body, control)});
    return statement<For>(source.span, false, true, counter,
                          ordinal(span, symbol->type->range.low, symbol->type),
                          ordinal(span, symbol->type->range.high, symbol->type), body);
  }
  collection = flattened(collection, *control->type);
  // The loop goes through the value that the collection has now. An array is too large to copy.
  const Type* type = collection->type;
  if (type->is(TypeKind::Array) || type->is(TypeKind::OpenArray)) {
    return with_place(source.span, collection,
                      [&](const Expr* place) { return for_each(source, control, place); });
  }
  const VarRef* copy = copy_for(collection);
  return block(source.span,
               {assign(span, copy, collection), for_each(source, control, copy), emptying(copy)});
}

// An array of arrays is gone through as one long array, unless the variable takes whole rows.
const Expr* Checker::flattened(const Expr* collection, const Type& variable) {
  if (!collection->type->is(TypeKind::Array)) return collection;
  const Type* item = collection->type->element;
  Int count = collection->type->range.count();
  for (; item->is(TypeKind::Array) && item->size > 0; item = item->element) {
    if (same(*item, variable, dialect) || (item->is_char_array() && variable.is_string())) break;
    count *= item->range.count();
  }
  if (item == collection->type->element) return collection;
  const Type* index = types.subrange(types.integer, {0, count - 1});
  return make<Reinterpret>(collection->span, types.array(index, item, false), collection);
}

const Stmt* Checker::for_each(const ast::ForIn& source, const Expr* target,
                              const Expr* collection) {
  const Span span = collection->span;
  const Type& type = *collection->type;
  const bool is_set = type.is(TypeKind::Set);
  const Type* index = is_set ? (type.element != nullptr ? type.element : target->type)
                             : (type.is_string() ? types.int64 : type.index);
  if (!index->is_ordinal()) index = types.integer;
  const VarRef* counter = use(add_variable("each", span, index, Role::Hidden), span);
  const Expr* item = is_set ? counter : element(span, collection, counter);
  const Stmt* first = assign(span, target, item);
  const Stmt* body = block(source.span, {first, loop_body(*source.body, &target->to<VarRef>())});
  if (is_set) body = statement<If>(span, membership(span, counter, collection), body, nullptr);

  const Interval range = type.range.empty() ? Interval{1, 0} : type.range;
  const bool fixed = is_set || type.is(TypeKind::Array);
  const Expr* low = fixed              ? ordinal(span, range.low, index)
                    : type.is_string() ? ordinal(span, 1, index)
                                       : bound_of(*this, span, collection, false);
  const Expr* high = fixed              ? ordinal(span, range.high, index)
                     : type.is_string() ? length_of(*this, span, collection)
                                        : bound_of(*this, span, collection, true);
  low = convert(low, index);
  return statement<For>(source.span, false, true, counter, low, convert(high, index), body);
}

}  // namespace duet::sema
