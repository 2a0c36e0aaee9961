// Variable accesses (ISO 7185 6.5): x, a[i], r.f and p^. Such an expression denotes a place in
// memory, which textbooks call an l-value. This file also records who reads and changes each
// variable, and makes the hidden variables that hold a value or an address for a while.
#include "sema/checker.h"

namespace duet::sema {

// ISO 7185 6.5.2. A variable that a nested routine uses is captured: it "escapes", in Appel's word.
const VarRef* Checker::refer_to(Variable* variable, Span span) {
  variable->mentioned = true;
  if (variable->owner != routine_) {
    variable->captured = true;
    for (const Type* type = variable->type; type->is(TypeKind::OpenArray); type = type->element) {
      if (type->is_conformant()) type->low_bound->captured = true;
      type->high_bound->captured = true;
    }
  }
  return make<VarRef>(span, variable->type, variable);
}

// ISO 7185 6.5.3.2: a[i, j] is a[i][j].
const Expr* Checker::check_index(const ast::Index& node) {
  if (scopes.peek(*node.base, SymbolKind::Builtin) && !advice.mistaken_for_builtin(*node.base))
    return error_expr(node.base->span, diag::kIndexedRoutine, node.base->span);
  const Expr* result = check_selectable(check_expression(*node.base));
  for (const ast::Expr* index : node.indices) {
    const Offset end = index == node.indices.back() ? node.span.end : index->span.end;
    result = build_element({node.span.begin, end}, result, check_value(*index));
  }
  return result;
}

// ISO 7185 6.5.3.2: the index must be assignment-compatible with the array's index type.
const Expr* Checker::build_element(Span span, const Expr* base, const Expr* index) {
  const Type& type = *base->type;
  if (type.is_error() || index->type->is_error()) return invalid(span);
  if (!type.is_indexable()) return advice.not_indexable(*base, *index);
  const Type& index_type = type.is_string() ? *types.integer : *type.index;
  if (!compatible_ordinals(*index->type, index_type))
    return advice.mismatch(*index, index_type, {"this index"});
  const bool checked = switches(span).range_checks;
  if (const auto* i = index->as<OrdinalConstant>()) {
    const auto* text = base->as<StringConstant>();
    const bool has_bounds = type.is(TypeKind::Array) || type.is(TypeKind::ShortString);
    const bool folds = text != nullptr && !has_bounds;
    const Interval bounds = folds ? Interval{1, Int{text->value.size()}} : type.range;
    if ((text != nullptr || (has_bounds && checked)) && !bounds.contains(i->value()) &&
        rejects_value(i->span, diag::kOutsideBounds, to_text(*i), to_text(bounds, index_type))) {
      return invalid(span);
    }
    if (folds) {
      const char c = text->value[static_cast<std::size_t>(i->value() - 1)];
      return make_ordinal(span, static_cast<unsigned char>(c), types.character);
    }
  }
  return checked_if(checked, make<Element>(span, type.element, base, index));
}

// ISO 7185 6.5.3.3: r.f is the field f of the record r.
const Expr* Checker::check_select(const ast::Select& node) {
  if (advice.mistaken_for_record(node)) return invalid(node.span);
  const Expr* base = check_selectable(check_expression(*node.base));
  if (base->type->is_error()) return base;
  const Record* record = base->type->record;
  const Field* field = record != nullptr ? record->find(node.field->name) : nullptr;
  if (field == nullptr) return advice.no_such_field(*base, *node.field);
  return make<FieldAccess>(node.span, field->type, base, field);
}

// ISO 7185 6.5.4 and 6.5.5: p^ is the variable that p points to, and f^ the buffer of the file f.
const Expr* Checker::check_dereference(const ast::Dereference& node) {
  const Expr* base = check_selectable(check_value(*node.base));
  const Type& type = *base->type;
  if (type.is_error()) return base;
  if (type.is(TypeKind::File))
    return make<Buffer>(node.span, type.is_text() ? types.character : type.element, base);
  if (!type.is(TypeKind::Pointer) || !type.element) return advice.not_a_pointer(node.span, type);
  return make<Dereference>(node.span, type.element, base);
}

// Extension: a value has parts too, as in f(x)[1].
const Expr* Checker::check_selectable(const Expr* base) {
  if (base->type->is_error() || is_variable(*base)) return base;
  return refuses(base->span, ext::kPartOfValue) ? invalid(base->span) : base;
}

// Extension: @x is the address of a variable or a routine.
const Expr* Checker::check_address_of(const ast::Unary& node, const Type* hint) {
  if (const Symbol* symbol = scopes.peek(*node.operand, SymbolKind::Routine))
    return make_routine_value(symbol->routine, node.span, hint);
  // Given the hint, `check_name` says why `@cos` will not do.
  if (!scopes.peek(*node.operand, SymbolKind::Builtin)) hint = nullptr;
  const Expr* place = check_expression(*node.operand, hint);
  if (place->type->is_error()) return place;
  if (!is_variable(*place)) return advice.not_a_variable(*place, {"'@'"});
  program.makes_pointers = program.has_type_punning = true;
  // `@p^` is `p`, and keeps what that knows of its variable's lifetime.
  if (const auto* target = place->as<Dereference>(); target && !target->pointer->as<RuntimeCall>())
    return make<Convert>(node.span, types.pointer, target->pointer);
  return address_of(place);
}

const Expr* Checker::address_of(const Expr* place, bool is_read) {
  if (Variable* root = root_of(*place)) root->set = root->address_taken = true;
  return make<AddressOf>(place->span, types.pointer, place, is_read);
}

// ---- Reading and changing

const Expr* Checker::mark_read(const Expr* expression) {
  if (Variable* root = root_of(*expression)) usage_.read(*root, expression->span, *routine_);
  return expression;
}

// For `sizeof(p^)` and the like, where not even `p` counts as read.
const Expr* Checker::check_unevaluated(const ast::Expr& node) {
  const std::size_t mark = usage_.mark();
  const Expr* result = check_expression(node);
  usage_.forget_since(mark);
  return result;
}

// Only a variable can be changed, and not while it controls a `for` loop (ISO 7185 6.8.3.9).
const Expr* Checker::check_modifiable(const Expr* place, Modification how, Destination needed_by) {
  const Span span = place->span;
  Variable* root = root_of(*place);
  if (how == Modification::Update) mark_read(place);
  if (root != nullptr) root->set = true;
  if (place->type->is_error()) return place;
  if (!is_variable(*place)) return advice.not_modifiable(*place, how, needed_by, *routine_);
  if (root == nullptr) return place;
  if (root->read_only) return advice.read_only(span, *root);
  const auto loop = std::ranges::find(control_variables_, root, &VarRef::variable);
  if (loop != control_variables_.end())
    report({span, (*loop)->span}, diag::kControlChanged, root->spelling);
  threats_.note_change(*routine_, *root, span);
  root->changed_elsewhere |= root->owner != routine_;
  root->address_taken |= how == Modification::PassByReference;
  return place;
}

// ---- Hidden variables

// A variable that holds the address of a place.
Variable* Checker::make_alias(const Expr* place) {
  Variable* alias = make_variable("with", place->span, place->type, Role::Hidden);
  alias->by_reference = true;
  alias->alias_of = place;
  return alias;
}

const VarRef* Checker::make_temporary(std::string_view name, Span span, const Type* type) {
  return refer_to(make_variable(name, span, type, Role::Hidden), span);
}

const VarRef* Checker::make_temporary_for(const Expr* value) {
  const bool is_literal = value->type == types.string_constant;
  return make_temporary("saved", value->span, is_literal ? types.ansistring : value->type);
}

// Makes a temporary let go of its long string or dynamic array. While that is shared, each change
// to its length copies all of it.
const Stmt* Checker::make_release(const Expr* temporary) {
  const Span span = temporary->span;
  const Type* type = temporary->type;
  if (type->is(TypeKind::LongString)) return make<Assign>(span, temporary, make_string(span, ""));
  if (!type->is(TypeKind::DynamicArray)) return make_block(span);
  return make<Assign>(span, temporary, make_ordinal(span, 0, type));
}

}  // namespace duet::sema
