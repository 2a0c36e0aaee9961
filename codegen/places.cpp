// The addresses of variables and their parts.
#include "codegen/emitter.h"

namespace duet::codegen {
namespace {

// Where the fields of a runtime::Counted are, from the elements that follow it.
constexpr std::int64_t kHeader = sizeof(runtime::Counted);
constexpr std::int64_t kReferences = std::int64_t{offsetof(runtime::Counted, references)} - kHeader;
constexpr std::int64_t kLength = std::int64_t{offsetof(runtime::Counted, length)} - kHeader;

}  // namespace

// Evaluates the designator's operands from left to right, which may call routines of the program.
Path Emitter::path_to(const Expr& place) {
  const Inside inside(*this, place);
  const auto* buffer = place.as<sema::Buffer>();
  if (const Expr* whole = buffer != nullptr ? buffer->file : sema::whole_of(place)) {
    Path path = path_to(*whole);
    path.place = &place;
    if (const auto* part = place.as<sema::Element>()) path.indices.push_back(ordinal(*part->index));
    return path;
  }
  if (const auto* target = place.as<sema::Dereference>()) return {&place, value(*target->pointer)};
  return {&place, place.as<sema::VarRef>() ? nullptr : materialise(place)};
}

// Follows a path, with its checks. `indices` are those of this place and of what it is a part of.
Value* Emitter::locate(const Expr& place, Value* root, llvm::ArrayRef<Ranged> indices,
                       Access access) {
  const Inside inside(*this, place);
  using Kind = sema::ExprKind;
  switch (place.kind) {
    case Kind::VarRef: {
      const sema::Variable& variable = *place.to<sema::VarRef>().variable;
      return Lowering::is_indirect(variable) ? referent(variable, place.span) : slot(variable);
    }
    case Kind::Element: {
      const Expr& base = *place.to<sema::Element>().base;
      // To change an element of a dynamic array is not to change the variable that has the array.
      Value* whole = locate(base, root, indices.drop_back(),
                            base.type->is(TypeKind::DynamicArray) ? Access::Read : access);
      return element(place.to<sema::Element>(), whole, indices.back(), access);
    }
    case Kind::FieldAccess:
      return selection(place.to<sema::FieldAccess>(),
                       locate(*place.to<sema::FieldAccess>().base, root, indices, access));
    case Kind::Dereference:
      return place.to<sema::Dereference>().pointer->as<sema::RuntimeCall>()
                 ? root
                 : follow(root, place.span);
    case Kind::Buffer: {
      Value* file = locate(*place.to<sema::Buffer>().file, root, indices, Access::Read);
      return call_runtime(Runtime::buffer, {file, number(std::max<Int>(place.type->size, 1))},
                          place.span);
    }
    case Kind::Reinterpret:
      return locate(*place.to<sema::Reinterpret>().operand, root, indices, access);
    default: return root;
  }
}

// The address of a value that is not a variable.
Value* Emitter::materialise(const Expr& source) {
  if (!source.type->is_scalar()) {
    if (const auto* routine = source.as<sema::Call>()) return call(*routine);
    if (const auto* routine = source.as<sema::RuntimeCall>()) return call(*routine);
    // The elements of a dynamic array can be changed through any copy, so each must be new.
    const bool shares = source.type->managed && source.as<sema::Aggregate>();
    if (sema::is_constant(source) && !shares)
      return types_.private_constant(lowering_.constant(source, *source.type), "constant");
    if (const auto* aggregate = source.as<sema::Aggregate>()) return build_aggregate(*aggregate);
  }
  return copy_to_temporary(source, *source.type);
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

Value* Emitter::element(const sema::Element& place, Value* base, const Ranged& index,
                        Access access) {
  const Type& type = *place.base->type;
  if (type.is(TypeKind::Array) || type.is(TypeKind::ShortString)) {
    if (place.is_checked) {
      check(within(index, type.range), "index", [&] {
        call_runtime(Runtime::fail_index,
                     {widen(index), number(type.range.low), number(type.range.high),
                      types_.names_of(*index.type)},
                     place.index->span);
      });
    }
    Value* position = widen(index);
    if (type.range.low != 0)
      position = builder_.CreateNSWSub(position, number(type.range.low), "position");
    return builder_.CreateInBoundsGEP(types_.in_memory(type), base, {number(0), position},
                                      "element");
  }
  if (type.is(TypeKind::OpenArray)) {
    Value* low = bound(type, false);
    Value* position = checked_offset(place, index, low, bound(type, true));
    if (!place.type->is(TypeKind::OpenArray)) {
      return builder_.CreateInBoundsGEP(types_.in_memory(*place.type), base, position, "element");
    }
    return builder_.CreateInBoundsGEP(builder_.getInt8Ty(), base,
                                      builder_.CreateNSWMul(position, size_of(*place.type)), "row");
  }
  const bool is_string = type.is(TypeKind::LongString);
  Value* elements = load(builder_.getPtrTy(), base, Memory::Pointer, "elements");
  Value* length = place.is_checked ? length_of(elements) : number(0);
  Value* position = checked_offset(place, index, number(is_string ? 1 : 0),
                                   is_string ? length : builder_.CreateNSWSub(length, number(1)));
  if (is_string && access != Access::Read) {
    // Unchecked, `move(x, s[1], 0)` may name the first character of an empty string.
    const bool may_be_empty = access == Access::Refer && !place.is_checked;
    Value* count =
        may_be_empty ? header_field(elements, kReferences) : offset(elements, kReferences);
    Value* references = load(builder_.getInt64Ty(), count, Memory::Length, "references");
    only_if(builder_.CreateICmpNE(references, number(1)), "shared",
            [&] { call_runtime(Runtime::unshare, {base}, place.span); });
    elements = load(builder_.getPtrTy(), base, Memory::Pointer, "elements");
  }
  return builder_.CreateInBoundsGEP(types_.in_memory(*place.type), elements, position, "element");
}

// index - low, where the bounds are known only when the program runs.
Value* Emitter::checked_offset(const sema::Element& place, Ranged index, Value* low, Value* high) {
  Value* position =
      low == number(0) ? widen(index) : builder_.CreateSub(widen(index), low, "position");
  if (!place.is_checked) return position;
  Value* count = builder_.CreateNSWAdd(builder_.CreateNSWSub(high, low), number(1), "count");
  check(builder_.CreateICmpULT(position, count), "index", [&] {
    const Type& shown = index.type->is(TypeKind::Integer) ? *pascal_.int64 : *index.type;
    call_runtime(Runtime::fail_index, {widen(index), low, high, types_.names_of(shown)},
                 place.index->span);
  });
  return position;
}

Value* Emitter::selection(const sema::FieldAccess& place, Value* record) {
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
  Value* high = bound(type, true);
  Value* count = builder_.CreateNSWAdd(builder_.CreateNSWSub(high, bound(type, false)), number(1));
  return builder_.CreateNSWMul(count, size_of(*type.element), "bytes");
}

// An empty string or array is a null pointer, whose fields read as zero. Choosing the address, and
// not the value, needs no branch.
Value* Emitter::header_field(Value* handle, std::int64_t position) {
  llvm::GlobalVariable* zero = lowering_.own_global("no_length", builder_.getInt64Ty());
  zero->setConstant(true);
  Value* is_empty = builder_.CreateIsNull(handle);
  return builder_.CreateSelect(is_empty, zero, offset(handle, position));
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
