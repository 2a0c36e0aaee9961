// R-values of any type, and the copying of structured ones: arrays, records, strings and sets. A
// value that does not fit in a register is handled by its address, and copied when it is stored.
#include "codegen/lower/emitter.h"

namespace duet::codegen {
namespace {

// With no checks, a variable above this size is not worth the time to fill with zeros.
constexpr std::uint64_t kMaxAlwaysZeroed = 1024;

// Above this size the runtime has a quicker way.
constexpr std::uint64_t kMaxZeroedInLine = 1 << 20;

// Is a value in memory of its own, and not a view of something else or yet to be put together.
bool has_address(const Expr& value) {
  return sema::whole_of(value) != nullptr || sema::is_variable(value) || value.as<sema::Call>() ||
         value.as<sema::RuntimeCall>();
}

}  // namespace

// As for a scalar, the value comes first. It is copied if a call in the target may change it.
void Emitter::emit_structured_assign(const sema::Assign& node) {
  const Expr& target = *node.target;
  const Type& type = *target.type;
  if (try_update_one_member(node) || try_append_in_place(node)) return;
  if (type.is(TypeKind::OpenArray) && target.has_calls) {
    // No temporary can be of the size of a conformant array.
    Value* stack = builder_.CreateStackSave("stack");
    Value* copy = copy_to_stack(emit_address(*node.value), type, node.span);
    store_rvalue({copy}, emit_address(target, AddressUse::Write), type, node.span);
    builder_.CreateStackRestore(stack);
    return;
  }
  const RValue value = emit_rvalue(*node.value, type, /*must_copy=*/target.has_calls);
  Value* address = emit_address(target, AddressUse::Write);
  set_location(node.span);
  check_whole_use(target, address);
  store_rvalue(value, address, type, node.span);
}

// With `must_copy`, the result stays good whatever routines are called before it is stored.
RValue Emitter::emit_rvalue(const Expr& node, const Type& target, bool must_copy) {
  if (target.is_scalar()) return {emit_scalar(node)};
  const bool both_long = target.is(TypeKind::LongString) && node.type->is(TypeKind::LongString);
  if (const auto* joined = node.as<sema::Concatenation>(); joined != nullptr && both_long)
    return {.pieces = emit_pieces(*joined, must_copy)};
  if (must_copy && !sema::is_constant(node) && !node.as<sema::Call>()) {
    Value* copy = copy_to_temporary(node, target);
    if (target.is(TypeKind::ShortString)) return {.pieces = {load_string(copy, target)}};
    return {copy};
  }
  if (target.is_string() && !(both_long && has_address(node)))
    return {.pieces = {emit_string(node)}};
  if (const auto* conversion = node.as<sema::Convert>()) {
    const Expr& operand = *conversion->operand;
    if (operand.type->is_string()) return {.pieces = {emit_string(operand)}};
    return emit_rvalue(operand, target, must_copy);
  }
  Value* address = emit_address(node);
  check_whole_use(node, address);
  return {address};
}

void Emitter::store_rvalue(const RValue& rvalue, Value* target, const Type& type, Span span) {
  if (type.is_scalar()) {
    store_scalar(rvalue.value, target, type);
  } else if (type.is(TypeKind::ShortString)) {
    store_short_string(rvalue.pieces, target, type, int64(0));
  } else if (rvalue.value == nullptr && type.is(TypeKind::LongString)) {
    store_long_string(rvalue.pieces, target, span);
  } else if (rvalue.value == nullptr) {
    store_char_array(rvalue.pieces.front(), target, type);
  } else if (type.managed) {
    call_runtime(Runtime::copy, {target, rvalue.value, constants_.layout_of(type)}, span);
  } else if (module_.program.has_type_punning) {
    // Two variables of one type can overlap only if they lie in variants.
    builder_.CreateMemMove(target, llvm::Align(), rvalue.value, llvm::Align(), emit_size_of(type));
  } else {
    copy_bytes(target, rvalue.value, emit_size_of(type));
  }
}

// An array or record constructor, part by part into a temporary.
Value* Emitter::emit_aggregate(const sema::Aggregate& node) {
  const Type& type = *node.type;
  Value* whole = new_temporary(type, /*shares_references=*/true);
  Value* start = whole;
  count_references(Runtime::release, whole, type);
  zero_fill(whole, type);
  if (type.is(TypeKind::DynamicArray)) {
    call_runtime(Runtime::set_array_length,
                 {whole, constants_.layout_of(*type.element), int64(node.parts.size())}, node.span);
    start = load_pointer(whole, "elements");
  }
  for (std::size_t i = 0; i < node.parts.size(); ++i) {
    if (node.parts[i] == nullptr) continue;
    const sema::Field* field = type.record != nullptr ? type.record->fields[i] : nullptr;
    const Type& part = field != nullptr ? *field->type : *type.element;
    const std::uint64_t offset = field != nullptr ? field->offset : i * part.size;
    const RValue value = emit_rvalue(*node.parts[i], part);
    store_rvalue(value, add_offset(start, offset), part, node.span);
  }
  return whole;
}

Value* Emitter::copy_to_temporary(const Expr& node, const Type& type) {
  Value* copy = new_temporary(type, /*shares_references=*/node.type->managed && has_address(node));
  const std::size_t temporaries = live_temporaries_.size();
  const RValue value = emit_rvalue(node, type);
  if (type.is(TypeKind::ShortString)) initialise(copy, type);
  store_rvalue(value, copy, type, node.span);
  release_shared_temporaries(temporaries);
  return copy;
}

// Unlike a temporary, this copy may be of an open array, and lasts until the routine ends.
Value* Emitter::copy_to_stack(Value* original, const Type& type, Span span) {
  Value* bytes = emit_size_of(type);
  const bool is_open = type.is(TypeKind::OpenArray);
  if (is_open) check_stack(span, bytes);
  llvm::AllocaInst* copy = is_open ? builder_.CreateAlloca(builder_.getInt8Ty(), bytes, "copy")
                                   : create_alloca(types_.in_memory(type), "copy");
  copy->setAlignment(llvm::Align(8));
  copy_bytes(copy, original, bytes);
  retain_until_exit(copy, type);
  return copy;
}

// LLVM may delete code that depends on memory that was never written, so something always is.
void Emitter::zero_fill(Value* address, const Type& type) {
  if (type.is_scalar() || is_counted_pointer(type)) {
    store_scalar(llvm::Constant::getNullValue(types_.in_register(type)), address, type);
  } else if (!module_.options.checks && !type.managed && type.size > kMaxAlwaysZeroed) {
    call_runtime(Runtime::leave_unset, address);
  } else if (type.size > kMaxZeroedInLine) {
    call_runtime(Runtime::zero, {address, int64(type.size)});
  } else {
    builder_.CreateMemSet(address, builder_.getInt8(0), type.size, llvm::Align());
  }
}

}  // namespace duet::codegen
