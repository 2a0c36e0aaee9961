// L-values: the addresses of variables, of array elements and of fields (Dragon Book, 6.4.3).
//
// A call can move or free the variable that a designator names, as Grow may in `t[Grow]`. So there
// are two steps. `emit_lvalue` evaluates the indices and the pointer, which may call routines, and
// `emit_address` does the address arithmetic, which calls none.
#include <llvm/IR/MDBuilder.h>

#include "codegen/lower/emitter.h"

namespace duet::codegen {
namespace {

// Where the fields of a runtime::Counted are, from the elements that follow it.
constexpr std::int64_t kHeader = sizeof(runtime::Counted);
constexpr std::int64_t kReferences = std::int64_t{offsetof(runtime::Counted, references)} - kHeader;
constexpr std::int64_t kLength = std::int64_t{offsetof(runtime::Counted, length)} - kHeader;

}  // namespace

bool is_same_variable(const Expr& a, const Expr& b) {
  if (&a == &b) return !a.has_calls;
  if (a.kind != b.kind) return false;
  if (const auto* use = a.as<sema::VarRef>()) return use->variable == b.to<sema::VarRef>().variable;
  if (const auto* index = a.as<sema::OrdinalConstant>())
    return index->bits == b.to<sema::OrdinalConstant>().bits;
  if (const auto* access = a.as<sema::FieldAccess>()) {
    return access->field == b.to<sema::FieldAccess>().field &&
           is_same_variable(*access->base, *b.to<sema::FieldAccess>().base);
  }
  const auto* element = a.as<sema::Element>();
  return element != nullptr && is_same_variable(*element->base, *b.to<sema::Element>().base) &&
         is_same_variable(*element->index, *b.to<sema::Element>().index);
}

LValue Emitter::emit_lvalue(const Expr& node) {
  const LocationScope location(*this, node);
  if (node.as<sema::VarRef>()) return {&node};
  if (const auto* target = node.as<sema::Dereference>())
    return {&node, emit_scalar(*target->pointer)};
  const auto* buffer = node.as<sema::Buffer>();
  const Expr* whole = buffer != nullptr ? buffer->file : sema::whole_of(node);
  if (whole == nullptr) return {&node, materialise(node)};
  LValue lvalue = emit_lvalue(*whole);
  lvalue.designator = &node;
  if (const auto* element = node.as<sema::Element>())
    lvalue.indices.push_back(emit_ordinal(*element->index));
  return lvalue;
}

// `indices` are those of this designator and of what it is a part of.
Value* Emitter::emit_address(const Expr& node, Value* base, llvm::ArrayRef<Ordinal> indices,
                             AddressUse use) {
  const LocationScope location(*this, node);
  if (const auto* name = node.as<sema::VarRef>()) {
    const sema::Variable& variable = *name->variable;
    if (!is_indirect(variable)) return emit_slot(variable);
    Value* address = load_pointer(emit_slot(variable), variable.spelling + Twine(".address"));
    check_referent(variable, address, node.span);
    if ((module_.references.hazards(variable) & kFileBuffer) != 0)
      call_runtime(Runtime::refresh_buffer, address, node.span);
    return address;
  }
  if (const auto* element = node.as<sema::Element>()) {
    // To change an element of a dynamic array is not to change the variable that has the array.
    const bool is_dynamic = element->base->type->is(TypeKind::DynamicArray);
    Value* array = emit_address(*element->base, base, indices.drop_back(),
                                is_dynamic ? AddressUse::Read : use);
    return emit_element(*element, array, indices.back(), use);
  }
  if (const auto* access = node.as<sema::FieldAccess>())
    return emit_field(*access, emit_address(*access->base, base, indices, use));
  if (const auto* target = node.as<sema::Dereference>()) {
    if (target->pointer->as<sema::RuntimeCall>()) return base;
    Value* address = emit_dereference(base, node.span);
    if (module_.references.has_pointers_into_buffers())
      call_runtime(Runtime::refresh_buffer, address, node.span);
    return address;
  }
  if (const auto* buffer = node.as<sema::Buffer>()) {
    Value* file = emit_address(*buffer->file, base, indices, AddressUse::Read);
    return call_runtime(Runtime::buffer, {file, int64(std::max<Int>(node.type->size, 1))},
                        node.span);
  }
  if (const auto* cast = node.as<sema::Reinterpret>())
    return emit_address(*cast->operand, base, indices, use);
  DUET_ASSERT(base != nullptr && indices.empty());
  return base;
}

// The address of a value that is not a variable.
Value* Emitter::materialise(const Expr& node) {
  if (node.type->is_scalar()) return copy_to_temporary(node, *node.type);
  if (const auto* call = node.as<sema::Call>()) return emit_call(*call);
  if (const auto* call = node.as<sema::RuntimeCall>()) return emit_runtime_call(*call);
  // The elements of a dynamic array can be changed through any copy, so each must be new.
  const auto* aggregate = node.as<sema::Aggregate>();
  if (sema::is_constant(node) && !(aggregate != nullptr && node.type->managed))
    return constants_.define(constants_.emit(node, *node.type), "constant");
  return aggregate != nullptr ? emit_aggregate(*aggregate) : copy_to_temporary(node, *node.type);
}

Value* Emitter::emit_field(const sema::FieldAccess& node, Value* record) {
  const sema::Field& field = *node.field;
  llvm::Type* type = types_.in_memory(*node.base->type);
  check_variant_active(node, record);
  if (field.variant != nullptr) return add_offset(record, field.offset, field.spelling);
  return builder_.CreateStructGEP(type, record, types_.index_of(field), field.spelling);
}

// array + (index - low) × the size of an element. A getelementptr does the multiplying and adding.
Value* Emitter::emit_element(const sema::Element& node, Value* array, const Ordinal& index,
                             AddressUse use) {
  const Type& type = *node.base->type;
  if (is_counted_pointer(type)) return emit_counted_element(node, array, index, use);
  if (type.is(TypeKind::OpenArray)) {
    Value* low = load_bound(type.low_bound);
    Value* position = emit_position(node, index, low, load_bound(type.high_bound));
    if (!node.type->is(TypeKind::OpenArray))
      return builder_.CreateInBoundsGEP(types_.in_memory(*node.type), array, position, "element");
    Value* offset = builder_.CreateNSWMul(position, emit_size_of(*node.type));
    return builder_.CreateInBoundsGEP(builder_.getInt8Ty(), array, offset, "row");
  }
  check_index(node, index);
  Value* position = extend(index);
  if (type.range.low != 0)
    position = builder_.CreateNSWSub(position, int64(type.range.low), "position");
  return builder_.CreateInBoundsGEP(types_.in_memory(type), array, {int64(0), position}, "element");
}

// Of a dynamic array, or of a long string, which is copied on write.
Value* Emitter::emit_counted_element(const sema::Element& node, Value* variable,
                                     const Ordinal& index, AddressUse use) {
  const bool is_string = node.base->type->is(TypeKind::LongString);
  Value* elements = load_pointer(variable, "elements");
  Value* length = node.is_checked ? load_length(elements) : int64(0);
  Value* position =
      emit_position(node, index, int64(is_string ? 1 : 0),
                    is_string ? length : builder_.CreateNSWSub(length, int64(1), "high"));
  if (is_string && use != AddressUse::Read) {
    // Unchecked, `move(x, s[1], 0)` may name the first character of an empty string.
    const bool may_be_empty = use == AddressUse::Escape && !node.is_checked;
    Value* field =
        may_be_empty ? emit_header_field(elements, kReferences) : add_offset(elements, kReferences);
    Value* references = load(builder_.getInt64Ty(), field, AliasClass::Header, "references");
    emit_if_rarely(builder_.CreateICmpNE(references, int64(1)), "shared",
                   [&] { call_runtime(Runtime::unshare, variable, node.span); });
    elements = load_pointer(variable, "elements");
  }
  return builder_.CreateInBoundsGEP(types_.in_memory(*node.type), elements, position, "element");
}

// index - low, where the bounds are known only when the program runs.
Value* Emitter::emit_position(const sema::Element& node, const Ordinal& index, Value* low,
                              Value* high) {
  Value* position = extend(index);
  if (low != int64(0)) position = builder_.CreateSub(position, low, "position");
  if (!node.is_checked) return position;
  Value* count = builder_.CreateNSWAdd(builder_.CreateNSWSub(high, low), int64(1), "count");
  check(builder_.CreateICmpULT(position, count, "in_range"), "index", [&] {
    const Type& shown = index.type->is(TypeKind::Integer) ? *pascal_.int64 : *index.type;
    call_runtime(Runtime::fail_index, {extend(index), low, high, constants_.value_names(shown)},
                 node.index->span);
  });
  return position;
}

// Of an open array. A low bound that has no variable is 0.
Value* Emitter::load_bound(const sema::Variable* bound) {
  if (bound == nullptr) return int64(0);
  Value* value = load_scalar(emit_slot(*bound), *bound->type, bound->spelling);
  return extend(any_of_type(value, *bound->type));
}

Value* Emitter::emit_size_of(const Type& type) {
  if (!type.is(TypeKind::OpenArray)) return int64(type.size);
  Value* high = load_bound(type.high_bound);
  Value* low = load_bound(type.low_bound);
  Value* count = builder_.CreateNSWAdd(builder_.CreateNSWSub(high, low), int64(1), "count");
  return builder_.CreateNSWMul(count, emit_size_of(*type.element), "bytes");
}

// An empty string or array is a null pointer, whose fields read as zero. Choosing the address, and
// not the value, needs no branch.
Value* Emitter::emit_header_field(Value* elements, std::int64_t offset) {
  llvm::GlobalVariable* zero = module_.internal_global("no_length", builder_.getInt64Ty());
  zero->setConstant(true);
  Value* is_empty = builder_.CreateIsNull(elements, "empty");
  return builder_.CreateSelect(is_empty, zero, add_offset(elements, offset), "header");
}

Value* Emitter::load_length(Value* elements) {
  llvm::LoadInst* length = load(builder_.getInt64Ty(), emit_header_field(elements, kLength),
                                AliasClass::Header, "length");
  if (module_.gives_hints) {
    length->setMetadata(
        llvm::LLVMContext::MD_range,
        llvm::MDBuilder(module_.context).createRange(int64(0), int64(kLengths.high + 1)));
  }
  return length;
}

}  // namespace duet::codegen
