// Variables and their parts: a[i], r.f, p^, and what may be read or changed.
#include "sema/checker.h"
#include "sema/predefined.h"
#include "support/spelling.h"

namespace duet::sema {
namespace {

// The declared variable that a place is all or part of. Null for what lies on the heap.
Variable* root_of(const Expr& place) {
  if (const auto* use = place.as<VarRef>()) {
    const Expr* aliased = use->variable->alias_of;
    return aliased != nullptr ? root_of(*aliased) : use->variable;
  }
  const Expr* whole = whole_of(place);
  if (whole == nullptr || (place.as<Element>() && whole->type->is(TypeKind::DynamicArray))) {
    return nullptr;
  }
  return root_of(*whole);
}

}  // namespace

const VarRef* Checker::use(Variable* variable, Span span) {
  variable->mentioned = true;
  if (variable->owner != routine_) {
    variable->captured = true;
    for (const Type* level = variable->type; level->is(TypeKind::OpenArray);
         level = level->element) {
      if (level->low_bound != nullptr) level->low_bound->captured = true;
      level->high_bound->captured = true;
    }
  }
  return make<VarRef>(span, variable->type, variable);
}

const Expr* Checker::read(const Expr* expression) {
  if (Variable* root = root_of(*expression)) usage_.read(*root, expression->span, *routine_);
  return expression;
}

const Expr* Checker::variable(const ast::Expr& source, Access access, std::string_view needed_for) {
  return change(expression(source), access, needed_for);
}

const Expr* Checker::change(const Expr* place, Access access, std::string_view needed_for) {
  const Span span = place->span;
  Variable* root = root_of(*place);
  if (access == Access::Update) read(place);
  if (root != nullptr) root->set = true;
  if (place->type->is_error()) return place;
  if (!is_variable(*place)) {
    Diagnostic& error = report_not_variable(*place, needed_for);
    if (access == Access::Share && error.help.empty())
      error.with_help("store the value in a variable, and pass that");
    const auto* callee = place->as<Call>() ? place->to<Call>().callee->as<RoutineValue>() : nullptr;
    if (access != Access::Share && callee != nullptr && is_open(callee->routine))
      error.with_help("to set the result, write '{}' with no brackets", callee->routine->spelling);
    return invalid(span);
  }
  if (root == nullptr) return place;
  if (root->read_only) {
    report(Code::NotAVariable, span, "'{}' cannot be changed: it is {}", root->spelling,
           root->role == Role::Bound ? "a bound of an array"
           : root->type->closure     ? "a routine"
                                     : "a 'const' parameter")
        .with_note(root->span, "it is declared here");
    return invalid(span);
  }
  for (const VarRef* control : controls_) {
    if (control->variable != root) continue;
    report(Code::ForVariable, span, "'{}' cannot be changed inside the 'for' loop that it controls",
           root->spelling)
        .with_note(control->span, "the loop is here")
        .with_help("use another variable, or a 'while' loop");
    break;
  }
  threats_.note_change(*routine_, *root, span);
  root->changed_elsewhere |= root->owner != routine_;
  root->address_taken |= access == Access::Share;
  return place;
}

Diagnostic& Checker::report_not_variable(const Expr& value, std::string_view needed_for) {
  const std::string_view written = source(value.span);
  Diagnostic& error =
      report(Code::NotAVariable, value.span, "{} needs a variable, but {} is {}", needed_for,
             written.starts_with('\'') ? std::string(written) : fmt::format("'{}'", written),
             is_constant(value) ? "a constant" : "a value");
  if (!dialect.extensions && value.as<Convert>() && written.starts_with('(')) {
    error.with_help("in ISO 7185 a variable in brackets is only its value; remove them");
  }
  return error;
}

const Expr* Checker::address_of(const Expr* place, bool is_read) {
  if (Variable* root = root_of(*place)) root->set = root->address_taken = true;
  return make<AddressOf>(place->span, types.pointer, place, is_read);
}

Variable* Checker::alias_for(const Expr* place) {
  Variable* alias = add_variable("with", place->span, place->type, Role::Hidden);
  alias->by_reference = true;
  alias->alias_of = place;
  return alias;
}

const VarRef* Checker::copy_for(const Expr* value) {
  const Type* type = value->type == types.string_constant ? types.ansistring : value->type;
  return use(add_variable("saved", value->span, type, Role::Hidden), value->span);
}

// While a copy shares a long string or a dynamic array, each change to its length copies all of it.
const Stmt* Checker::emptying(const Expr* copy) {
  const Span span = copy->span;
  if (copy->type->is(TypeKind::LongString)) return statement<Assign>(span, copy, text(span, ""));
  if (!copy->type->is(TypeKind::DynamicArray)) return block(span, {});
  return statement<Assign>(span, copy, ordinal(span, 0, copy->type));
}

// The routine is the one being checked, or one that encloses it.
bool Checker::is_open(const Routine* routine) const {
  for (const Routine* each = routine_; each != nullptr; each = each->parent) {
    if (each == routine) return true;
  }
  return false;
}

const Expr* Checker::selectable(const Expr* base) {
  if (base->type->is_error() || is_variable(*base)) return base;
  return refuse_extension(base->span, "selecting from a value that is not a variable")
             ? invalid(base->span)
             : base;
}

const Expr* Checker::indexed(const ast::Index& source) {
  const Symbol* symbol = peek(*source.base);
  if (symbol != nullptr && symbol->kind == SymbolKind::Predefined &&
      !is_undeclared_variable(*source.base)) {
    report(Code::BadSelector, source.base->span, "'{}' is a routine, so it cannot be indexed",
           this->source(source.base->span))
        .with_help("the arguments of a call go in round brackets");
    return invalid(source.span);
  }
  const Expr* result = selectable(expression(*source.base));
  for (const ast::Expr* index : source.indices) {
    const Offset end = index == source.indices.back() ? source.span.end : index->span.end;
    result = element({source.span.begin, end}, result, value(*index));
  }
  return result;
}

const Expr* Checker::element(Span span, const Expr* base, const Expr* index) {
  const Type& type = *base->type;
  if (type.is_error() || index->type->is_error()) return invalid(span);
  if (!type.is_array() && !type.is_string()) {
    const bool too_many = base->as<Element>() != nullptr;
    Diagnostic& error = report(Code::BadSelector, too_many ? index->span : base->span,
                               "{} cannot be indexed", a_value_of(type));
    if (too_many) error.with_help("there are more indices here than the array has dimensions");
    if (type.is(TypeKind::Pointer)) error.with_help("to index what it points to, write '^' first");
    return invalid(span);
  }
  const Type* index_type = type.is_string() ? types.integer : type.index;
  if (!same_ordinals(*index->type, *index_type)) {
    report_mismatch(index, index_type, {Purpose::Other, "this index"});
    return invalid(span);
  }
  const bool checked = switches(span).range_checks;
  if (const auto* known = index->as<OrdinalConstant>()) {
    const auto* characters = base->as<StringConstant>();
    const bool fixed = type.is(TypeKind::Array) || type.is(TypeKind::ShortString);
    const Interval bounds =
        characters && !fixed ? Interval{1, Int{characters->value.size()}} : type.range;
    if ((characters != nullptr || (fixed && checked)) && !bounds.contains(known->value()) &&
        refuse_value(Code::OutOfRange, index->span, "the index {} is outside the bounds {}",
                     to_text(*known), to_text(bounds, *index_type))) {
      return invalid(span);
    }
    if (characters != nullptr && !fixed) {
      const char c = characters->value[static_cast<std::size_t>(known->value() - 1)];
      return ordinal(span, static_cast<unsigned char>(c), types.character);
    }
  }
  return checked_if(checked, make<Element>(span, type.element, base, index));
}

const Expr* Checker::selected(const ast::Select& source) {
  if (dialect.extensions && is_undeclared(*source.base) &&
      unit_named(context_.names.text(source.base->to<ast::Identifier>().name))) {
    context_.diagnostics.add(unsupported_error(source.span, "names with their unit in front"))
        .with_help("write '{}' alone", this->source(source.field->span));
    return invalid(source.span);
  }
  const Expr* base = selectable(expression(*source.base));
  const Type& type = *base->type;
  if (type.is_error()) return base;
  const std::string_view wanted = this->source(source.field->span);
  if (!type.is(TypeKind::Record)) {
    Diagnostic& error =
        report(Code::BadSelector, source.field->span, "'{}' is {}, so it has no field '{}'",
               this->source(base->span), a_value_of(type), wanted);
    if (type.is(TypeKind::Pointer)) {
      error.with_help("follow the pointer first: '{}^.{}'", this->source(base->span), wanted);
    } else if ((type.is_array() || type.is_string()) &&
               context_.names.text(source.field->name) == "length") {
      error.with_help("write 'length({})'", this->source(base->span));
    } else if (type.is_array() && type.element->is(TypeKind::Record)) {
      error.with_help("choose an element first: '{}[i].{}'", this->source(base->span), wanted);
    }
    return invalid(source.span);
  }
  if (const Field* field = type.record->find(source.field->name)) {
    return make<FieldAccess>(source.span, field->type, base, field);
  }
  SpellingGuess guess(wanted);
  for (const Field* field : type.record->fields) guess.consider(field->spelling);
  Diagnostic& error = report(Code::UnknownField, source.field->span, "'{}' has no field '{}'",
                             this->source(base->span), wanted);
  if (guess.best().empty()) {
    if (!type.record->fields.empty())
      error.with_help("its fields are {}", field_names(*type.record));
  } else {
    error.with_help("did you mean '{}'?", guess.best());
  }
  return invalid(source.span);
}

const Expr* Checker::dereferenced(const ast::Dereference& source) {
  const Expr* base = selectable(value(*source.base));
  const Type& type = *base->type;
  if (type.is_error()) return base;
  if (type.is(TypeKind::File)) {
    return make<Buffer>(source.span, type.is_text() ? types.character : type.element, base);
  }
  if (type.is(TypeKind::Pointer) && type.element != nullptr) {
    return make<Dereference>(source.span, type.element, base);
  }
  Diagnostic& error =
      report(Code::BadSelector, source.span, "'^' cannot follow {}", a_value_of(type));
  if (type.is_number()) error.with_help("for a power, use '**' or 'sqr'");
  if (type.is(TypeKind::Pointer)) error.with_help("it must point to some type, as '^integer' does");
  return invalid(source.span);
}

}  // namespace duet::sema
