// The addresses of variables and their parts.
#include "codegen/emitter.h"

namespace duet::codegen {
namespace {

// Where the fields of a runtime::Counted are, from the elements that follow it.
constexpr std::int64_t kHeader = sizeof(runtime::Counted);
constexpr std::int64_t kReferences = std::int64_t{offsetof(runtime::Counted, references)} - kHeader;
constexpr std::int64_t kLength = std::int64_t{offsetof(runtime::Counted, length)} - kHeader;

}  // namespace

Value* Emitter::address(const Expr& place, Access access) {
  const Inside inside(*this, place);
  using Kind = sema::ExprKind;
  switch (place.kind) {
    case Kind::Use: {
      const sema::Variable& variable = *place.to<sema::Use>().variable;
      if (!Lowering::is_indirect(variable)) return slot(variable);
      return load(builder_.getPtrTy(), slot(variable), Memory::Pointer,
                  variable.spelling + Twine(".address"));
    }
    case Kind::Element: return element(place.to<sema::Element>(), access);
    case Kind::Selection: return selection(place.to<sema::Selection>(), access);
    case Kind::Dereference: {
      const Expr& pointer = *place.to<sema::Dereference>().pointer;
      return pointer.as<sema::RuntimeCall>() ? value(pointer) : follow(value(pointer), place.span);
    }
    case Kind::Buffer:
      return call_runtime(
          "buffer",
          {address(*place.to<sema::Buffer>().file), number(std::max<Int>(place.type->size, 1))},
          place.span);
    case Kind::Reinterpret: return address(*place.to<sema::Reinterpret>().operand, access);
    default: break;
  }
  if (!place.type->is_scalar()) {
    if (const auto* routine = place.as<sema::Call>()) return call(*routine);
    if (const auto* routine = place.as<sema::RuntimeCall>()) return call(*routine);
    // The elements of a dynamic array can be changed through any copy, so each must be new.
    const bool shares = place.type->managed && place.as<sema::Aggregate>();
    if (sema::is_constant(place) && !shares)
      return types_.private_constant(lowering_.constant(place, *place.type), "constant");
    if (const auto* aggregate = place.as<sema::Aggregate>()) return build_aggregate(*aggregate);
  }
  return copy_to_temporary(place, *place.type);
}

Value* Emitter::slot(const sema::Variable& variable) {
  if (llvm::GlobalVariable* global = lowering_.global(variable)) return global;
  if (variable.owner == &routine_) return slots_.lookup(&variable);
  return builder_.CreateStructGEP(lowering_.frame(*variable.owner), frame_of(*variable.owner),
                                  lowering_.index_in_frame(variable), variable.spelling);
}

// Of this routine, or of one that encloses it. Each frame starts with the link to the next.
Value* Emitter::frame_of(const sema::Routine& routine) {
  if (&routine == &routine_) return frame_;
  Value* frame = link_;
  for (const sema::Routine* outer = routine_.parent; outer != &routine; outer = outer->parent) {
    frame = load(builder_.getPtrTy(), frame, Memory::Pointer,
                 outer->parent->spelling + Twine(".frame"));
  }
  return frame;
}

Value* Emitter::element(const sema::Element& place, Access access) {
  const Expr& base = *place.base;
  const Type& type = *base.type;
  if (type.is(TypeKind::Array) || type.is(TypeKind::ShortString)) {
    Value* array = address(base, access);
    const Ranged index = ordinal(*place.index);
    if (place.checked) {
      check(within(index, type.range), "index", [&] {
        call_runtime("fail_index",
                     {widen(index), number(type.range.low), number(type.range.high),
                      types_.names_of(*index.type)},
                     place.index->span);
      });
    }
    Value* position = widen(index);
    if (type.range.low != 0)
      position = builder_.CreateNSWSub(position, number(type.range.low), "position");
    return builder_.CreateInBoundsGEP(types_.in_memory(type), array, {number(0), position},
                                      "element");
  }
  if (type.is(TypeKind::OpenArray)) {
    Value* array = address(base, access);
    Value* position =
        checked_offset(place, ordinal(*place.index), bound(type, false), bound(type, true));
    if (!place.type->is(TypeKind::OpenArray)) {
      return builder_.CreateInBoundsGEP(types_.in_memory(*place.type), array, position, "element");
    }
    return builder_.CreateInBoundsGEP(builder_.getInt8Ty(), array,
                                      builder_.CreateNSWMul(position, size_of(*place.type)), "row");
  }
  // The index comes before the elements are found, since a call in it could move them.
  const bool is_string = type.is(TypeKind::LongString);
  Value* variable = address(base, is_string ? access : Access::Read);
  const Ranged index = ordinal(*place.index);
  Value* elements = load(builder_.getPtrTy(), variable, Memory::Pointer, "elements");
  Value* length = place.checked ? length_of(elements) : number(0);
  Value* position = checked_offset(place, index, number(is_string ? 1 : 0),
                                   is_string ? length : builder_.CreateNSWSub(length, number(1)));
  if (is_string && access != Access::Read) {
    // Unchecked, `move(x, s[1], 0)` may name the first character of an empty string.
    const bool may_be_empty = access == Access::Refer && !place.checked;
    Value* count =
        may_be_empty ? header_field(elements, kReferences) : offset(elements, kReferences);
    Value* references = load(builder_.getInt64Ty(), count, Memory::Length, "references");
    only_if(builder_.CreateICmpNE(references, number(1)), "shared",
            [&] { call_runtime("unshare", {variable}, place.span); });
    elements = load(builder_.getPtrTy(), variable, Memory::Pointer, "elements");
  }
  return builder_.CreateInBoundsGEP(types_.in_memory(*place.type), elements, position, "element");
}

// index - low, where the bounds are known only when the program runs.
Value* Emitter::checked_offset(const sema::Element& place, Ranged index, Value* low, Value* high) {
  Value* position =
      low == number(0) ? widen(index) : builder_.CreateSub(widen(index), low, "position");
  if (!place.checked) return position;
  Value* count = builder_.CreateNSWAdd(builder_.CreateNSWSub(high, low), number(1), "count");
  check(builder_.CreateICmpULT(position, count), "index", [&] {
    const Type& shown = index.type->is(TypeKind::Integer) ? *pascal_.int64 : *index.type;
    call_runtime("fail_index", {widen(index), low, high, types_.names_of(shown)},
                 place.index->span);
  });
  return position;
}

Value* Emitter::selection(const sema::Selection& place, Access access) {
  Value* record = address(*place.base, access);
  const sema::Field& field = *place.field;
  llvm::Type* type = types_.in_memory(*place.base->type);
  check_active(record, place);
  const int index = types_.index_of(field);
  if (index < 0) return offset(record, static_cast<std::int64_t>(field.offset), field.spelling);
  return builder_.CreateStructGEP(type, record, index, field.spelling);
}

Value* Emitter::bound(const Type& open_array, bool high) {
  const sema::Variable* variable = high ? open_array.high_bound : open_array.low_bound;
  if (variable == nullptr) return number(0);
  const Type& type = *variable->type;
  return widen({from_stored(load_stored(slot(*variable), type, variable->spelling), type),
                type.storage_range(), &type});
}

Value* Emitter::size_of(const Type& type) {
  if (!type.is(TypeKind::OpenArray)) return number(type.size);
  Value* count = builder_.CreateNSWAdd(builder_.CreateNSWSub(bound(type, true), bound(type, false)),
                                       number(1));
  return builder_.CreateNSWMul(count, size_of(*type.element), "bytes");
}

// An empty string or array is a null pointer, whose fields read as zero. Choosing the address, and
// not the value, needs no branch.
Value* Emitter::header_field(Value* handle, std::int64_t position) {
  llvm::GlobalVariable* zero = lowering_.own_global("no_length", builder_.getInt64Ty());
  zero->setConstant(true);
  return builder_.CreateSelect(builder_.CreateIsNull(handle), zero, offset(handle, position));
}

Value* Emitter::length_of(Value* handle) {
  llvm::LoadInst* length =
      load(builder_.getInt64Ty(), header_field(handle, kLength), Memory::Length, "length");
  if (lowering_.options.optimisation > 0) {
    length->setMetadata(llvm::LLVMContext::MD_range,
                        llvm::MDNode::get(lowering_.context,
                                          {llvm::ConstantAsMetadata::get(number(0)),
                                           llvm::ConstantAsMetadata::get(number(kLongest + 1))}));
  }
  return length;
}

}  // namespace duet::codegen
