// Storing a value of any type. The value is evaluated first, and then the place that it goes to.
#include "codegen/emitter.h"

namespace duet::codegen {
namespace {

// Is a value in memory of its own, and not a view of something else or yet to be put together.
bool has_address(const Expr& value) {
  return sema::whole_of(value) != nullptr || sema::is_variable(value) || value.as<sema::Call>() ||
         value.as<sema::RuntimeCall>();
}

}  // namespace

bool same_place(const Expr& a, const Expr& b) {
  if (&a == &b) return !a.has_calls;
  if (a.kind != b.kind) return false;
  if (const auto* use = a.as<sema::VarRef>()) return use->variable == b.to<sema::VarRef>().variable;
  if (const auto* known = a.as<sema::OrdinalConstant>())
    return known->bits == b.to<sema::OrdinalConstant>().bits;
  if (const auto* field = a.as<sema::FieldAccess>()) {
    return field->field == b.to<sema::FieldAccess>().field &&
           same_place(*field->base, *b.to<sema::FieldAccess>().base);
  }
  const auto* element = a.as<sema::Element>();
  return element != nullptr && same_place(*element->base, *b.to<sema::Element>().base) &&
         same_place(*element->index, *b.to<sema::Element>().index);
}

void Emitter::assign(const sema::Assign& statement) {
  const Expr& target = *statement.target;
  const Type& type = *target.type;
  if (type.is(TypeKind::Set) && update_one_member(statement)) return;
  if (type.is(TypeKind::OpenArray) && target.has_calls) return assign_conformant(statement);

  // s := s + t adds to s where it is.
  const auto* joined = statement.value->as<sema::Concatenation>();
  if (joined != nullptr && type.is(TypeKind::ShortString) && !joined->has_calls &&
      same_place(target, *joined->parts.front())) {
    const llvm::SmallVector<Characters, 2> all = pieces(*joined);
    return put_short(llvm::ArrayRef(all).drop_front(), address(target, Access::Write), type,
                     all.front().length);
  }

  const Computed computed = compute(*statement.value, type, target.has_calls);
  Value* place = address(target, Access::Write);
  at(statement.span);
  check_whole(target, place);
  if (const auto* field = target.as<sema::FieldAccess>();
      field != nullptr && field->field->selects != nullptr) {
    change_variant(place, computed.value, *field->field->selects, statement.span);
  }
  put(computed, place, type, statement.span);
}

// The value has to outlast a call in the target, and no temporary can be of its size.
void Emitter::assign_conformant(const sema::Assign& statement) {
  const Type& type = *statement.target->type;
  Value* stack = builder_.CreateStackSave("stack");
  Value* copy = copy_to_stack(type, address(*statement.value), statement.span);
  put({copy}, address(*statement.target, Access::Write), type, statement.span);
  builder_.CreateStackRestore(stack);
}

Computed Emitter::compute(const Expr& source, const Type& target, bool lasting) {
  if (target.is_scalar()) return {value(source)};
  const bool both_long = target.is(TypeKind::LongString) && source.type->is(TypeKind::LongString);
  if (const auto* joined = source.as<sema::Concatenation>(); joined != nullptr && both_long) {
    return {nullptr, pieces(*joined, lasting)};
  }
  if (lasting && !sema::is_constant(source) && !source.as<sema::Call>()) {
    Value* copy = copy_to_temporary(source, target);
    return target.is(TypeKind::ShortString) ? Computed{nullptr, {view_of_variable(copy, target)}}
                                            : Computed{copy};
  }
  if (target.is_string() && !(both_long && has_address(source))) return {nullptr, {view(source)}};
  if (const auto* conversion = source.as<sema::Convert>();
      conversion != nullptr && conversion->operand->type->is_string()) {
    return {nullptr, {view(*conversion->operand)}};
  }
  if (const auto* conversion = source.as<sema::Convert>())
    return compute(*conversion->operand, target, lasting);
  Value* place = address(source);
  check_whole(source, place);
  return {place};
}

void Emitter::put(const Computed& computed, Value* target, const Type& type, Span span) {
  if (type.is_scalar()) {
    store_scalar(computed.value, target, type);
  } else if (type.is(TypeKind::ShortString)) {
    put_short(computed.pieces, target, type, number(0));
  } else if (computed.value == nullptr && type.is(TypeKind::LongString)) {
    put_long(computed.pieces, target, span);
  } else if (computed.value == nullptr) {
    put_characters(computed.pieces.front(), target, type);
  } else if (type.managed) {
    call_runtime(Runtime::copy, {target, computed.value, types_.layout(type)}, span);
  } else {
    // Two variables of one type are the same or are apart, unless they lie in variants.
    const llvm::Align unknown;
    if (lowering_.program.has_type_punning) {
      builder_.CreateMemMove(target, unknown, computed.value, unknown, size_of(type));
    } else {
      builder_.CreateMemCpy(target, unknown, computed.value, unknown, size_of(type));
    }
  }
}

Value* Emitter::copy_to_temporary(const Expr& source, const Type& type) {
  Value* copy = temporary(type);
  busy_temporaries_.back().shares = type.managed && source.type->managed && has_address(source);
  const std::size_t temporaries = busy_temporaries_.size();
  const Computed computed = compute(source, type, false);
  if (type.is(TypeKind::ShortString)) initialise(copy, type);
  put(computed, copy, type, source.span);
  release_shared_temporaries(temporaries);
  return copy;
}

Value* Emitter::build_aggregate(const sema::Aggregate& aggregate) {
  const Type& type = *aggregate.type;
  Value* whole = temporary(type);
  Value* first = whole;
  busy_temporaries_.back().shares = type.managed;
  if (type.managed) count_references(Runtime::release, whole, type);
  clear(whole, type);
  if (type.is(TypeKind::DynamicArray)) {
    call_runtime(Runtime::set_array_length,
                 {whole, types_.layout(*type.element), number(aggregate.parts.size())},
                 aggregate.span);
    first = load(builder_.getPtrTy(), whole, Memory::Pointer, "elements");
  }
  for (std::size_t i = 0; i < aggregate.parts.size(); ++i) {
    if (aggregate.parts[i] == nullptr) continue;
    const sema::Field* field = type.record != nullptr ? type.record->fields[i] : nullptr;
    const Type& part = field != nullptr ? *field->type : *type.element;
    const auto position =
        static_cast<std::int64_t>(field != nullptr ? field->offset : i * part.size);
    const Computed computed = compute(*aggregate.parts[i], part, false);
    put(computed, offset(first, position), part, aggregate.span);
  }
  return whole;
}

void Emitter::store_scalar(Value* value, Value* target, const Type& type) {
  if (type.is(TypeKind::Boolean)) value = builder_.CreateZExt(value, builder_.getInt8Ty());
  note_defined(value, type);
  store(value, target, Representation::memory_of(type));
  // Any of its bytes may be read as a value of another size.
  if (lowering_.checks_unset && !lowering_.annex_d && lowering_.program.has_type_punning &&
      (type.is_ordinal() || type.is(TypeKind::Real) || type.is(TypeKind::Set)))
    call_runtime(Runtime::note_defined, {target, number(type.size)}, {});
}

}  // namespace duet::codegen
