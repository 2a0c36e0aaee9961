// The `for` statement, and `for … in`. The second is syntactic sugar: it is rewritten here as the
// first, so that no later phase has to know of it.
#include "sema/checker.h"

namespace duet::sema {

// ISO 7185 6.8.3.9: the control variable is of an ordinal type, with which both bounds are
// compatible. The standard checks their range only if the loop runs.
const Stmt* Checker::check_for(const ast::For& node) {
  const VarRef* control = check_control_variable(*node.variable);
  if (control != nullptr && !control->type->is_ordinal())
    control = error_null(control->span, diag::kControlNotOrdinal, control->type);
  const auto check_bound = [&](const ast::Expr& written) {
    const Expr* bound = check_value(written);
    if (control == nullptr) return bound;
    if (dialect.strict_control && compatible_ordinals(*bound->type, *control->type)) return bound;
    return coerce(bound, control->type, {control->variable->spelling, Destination::Variable});
  };
  const Expr* first = check_bound(*node.first);
  const Expr* last = check_bound(*node.last);
  if (control != nullptr) check_modifiable(control, Modification::Assign, {"a 'for' loop"});
  const int calls_before = call_count_;
  const Stmt* body = check_for_body(*node.body, control);
  const bool has_calls = call_count_ > calls_before;
  return make<For>(node.span, node.downward, has_calls, control, first, last, body);
}

// ISO 7185 6.8.3.9: the control variable is an entire variable, declared in this block, that no
// routine of the block threatens to change. Returns null after an error.
const VarRef* Checker::check_control_variable(const ast::Identifier& name) {
  const Expr* place = check_expression(name);
  if (place->type->is_error()) return nullptr;
  const auto* control = place->as<VarRef>();
  if (control == nullptr || control->variable->by_reference) {
    advice.bad_control_variable(name.span, *place);
    return nullptr;
  }
  if (!dialect.strict_control) return control;
  const Variable& variable = *control->variable;
  if (variable.owner != routine_ || variable.role != Role::Declared)
    return error_null({name.span, variable.span}, diag::kControlNotLocal, variable.spelling);
  if (variable.changed_elsewhere)
    return error_null(name.span, diag::kControlThreatened, variable.spelling);
  return control;
}

// `control` is null after an error.
const Stmt* Checker::check_for_body(const ast::Stmt& node, const VarRef* control) {
  if (control == nullptr) return check_loop_body(node, Entry::AsDialectAllows);
  control_variables_.push_back(control);
  const Stmt* body = check_loop_body(node, Entry::TopOnly);
  control_variables_.pop_back();
  return body;
}

// Extension: `for x in c` goes through an array, a string, a set or the values of an ordinal type.
const Stmt* Checker::check_for_in(const ast::ForIn& node) {
  const VarRef* control = check_control_variable(*node.variable);
  const Span span = node.collection->span;
  const Symbol* named = scopes.peek(*node.collection, SymbolKind::Type);
  if (named != nullptr && named->type->is_ordinal()) {
    if (control == nullptr) return check_for_body(*node.body, nullptr);
    check_modifiable(control, Modification::Assign, {"a 'for' loop"});
    const Type* type = named->type;
    const VarRef* counter = make_temporary("each", span, type);
    const Stmt* body = make_block(
        node.span, {build_assignment(span, control, counter), check_for_body(*node.body, control)});
    return make<For>(node.span, false, true, counter, make_ordinal(span, type->range.low, type),
                     make_ordinal(span, type->range.high, type), body);
  }

  // Brackets make a set, unless the variable is of a type that no set can hold.
  const bool needs_array = control != nullptr && !control->type->is_ordinal();
  const Expr* collection =
      check_value(*node.collection,
                  needs_array ? types.open_array(types.int64, control->type, false) : nullptr);
  if (collection->type->is(TypeKind::Char)) collection = convert_to_string(collection);
  const Type* type = collection->type;
  if (!type->is_error() && !type->is_indexable() && !type->is(TypeKind::Set))
    control = error_null(span, diag::kNotIterable, type);
  if (control == nullptr || type->is_error()) return check_for_body(*node.body, nullptr);
  check_modifiable(control, Modification::Assign, {"a 'for' loop"});

  // The loop goes through the value that the collection has now. An array is too large to copy.
  if (type->is(TypeKind::Array) || type->is(TypeKind::OpenArray)) {
    return with_alias(node.span, flatten(collection, *control->type),
                      [&](const Expr* array) { return check_for_each(node, control, array); });
  }
  const VarRef* copy = make_temporary_for(collection);
  return make_block(node.span, {build_assignment(span, copy, collection),
                                check_for_each(node, control, copy), make_release(copy)});
}

// An array of arrays is gone through as one long array, unless the variable takes whole rows.
const Expr* Checker::flatten(const Expr* collection, const Type& variable) {
  if (!collection->type->is(TypeKind::Array)) return collection;
  const Type* item = collection->type->element;
  Int count = collection->type->range.count();
  for (; item->is(TypeKind::Array) && item->size > 0; item = item->element) {
    if (equivalent(*item, variable, dialect)) break;
    if (item->is_char_array() && variable.is_string()) break;
    count *= item->range.count();
  }
  if (item == collection->type->element) return collection;
  return make<Reinterpret>(collection->span, types.zero_based_array(count, item), collection);
}

// for each := low(c) to high(c) do begin x := c[each]; body end
// for each := low(c) to high(c) do if each in c then begin x := each; body end, for a set
const Stmt* Checker::check_for_each(const ast::ForIn& node, const VarRef* control,
                                    const Expr* collection) {
  const Span span = collection->span;
  const Type& type = *collection->type;
  const bool is_set = type.is(TypeKind::Set);
  const Type* index = is_set ? (type.element != nullptr ? type.element : control->type)
                             : (type.is_string() ? types.int64 : type.index);
  if (!index->is_ordinal()) index = types.integer;
  const VarRef* counter = make_temporary("each", span, index);
  const Expr* item = is_set ? counter : build_element(span, collection, counter);
  const Stmt* body = make_block(
      node.span, {build_assignment(span, control, item), check_for_body(*node.body, control)});
  if (is_set) body = make<If>(span, build_membership(span, counter, collection), body, nullptr);

  const auto bound = [&](End end) {
    if (!is_set && !type.is(TypeKind::Array))
      return convert(bound_of(*this, span, collection, end), index);
    const Interval range = type.range.empty() ? Interval{1, 0} : type.range;
    return make_ordinal(span, end == End::Low ? range.low : range.high, index);
  };
  const Expr* first = bound(End::Low);
  return make<For>(node.span, false, true, counter, first, bound(End::High), body);
}

}  // namespace duet::sema
