// Pointers, and the variables that `new` and `dispose` make and destroy on the heap. How a pointer
// to a disposed variable is caught is in checks/pointers.cpp.
#include "codegen/lower/emitter.h"

namespace duet::codegen {

// Also a routine as a value, and the counted pointer of a long string or a dynamic array.
Value* Emitter::emit_pointer(const Expr& node) {
  if (!node.type->is_scalar()) return load_pointer(emit_address(node));
  const LocationScope location(*this, node);
  if (node.as<sema::OrdinalConstant>()) return constants_.null();
  if (const auto* address = node.as<sema::AddressOf>())
    return emit_address(*address->operand, AddressUse::Escape);
  if (const auto* routine = node.as<sema::RoutineValue>()) return emit_routine_value(*routine);
  if (const auto* call = node.as<sema::Intrinsic>()) {
    if (call->operation == sema::Operation::Allocate) return emit_new(*call);
    DUET_ASSERT(call->operation == sema::Operation::Layout);
    return constants_.layout_of(*call->operands[0]->type->element);
  }
  const auto* conversion = node.as<sema::Convert>();
  if (conversion == nullptr) return emit_load_or_call(node);
  Value* pointer = emit_scalar(*conversion->operand);
  if (!node.type->closure || conversion->operand->type->closure) return pointer;
  Value* no_link = llvm::Constant::getNullValue(types_.in_register(*node.type));
  return builder_.CreateInsertValue(no_link, pointer, 0, "closure");
}

Value* Emitter::emit_pointer_comparison(const sema::Binary& node) {
  // `@p^` has lost the generation that `p` has, and must equal it all the same.
  const auto emit_operand = [&](const Expr& operand) {
    Value* pointer = emit_scalar(operand);
    return module_.program.makes_pointers ? strip_generation(pointer) : pointer;
  };
  Value* a = emit_operand(*node.left);
  Value* b = emit_operand(*node.right);
  return node.op == Operator::Equal ? builder_.CreateICmpEQ(a, b, "equal")
                                    : builder_.CreateICmpNE(a, b, "unequal");
}

// The operands are the tags that were given, and then the number of the variant that they select.
Value* Emitter::emit_new(const sema::Intrinsic& node) {
  const Type& type = *node.type->element;
  Value* pointer = emit_allocation(type, node.span);
  Value* variable = strip_generation(pointer);
  initialise(variable, type);
  announce_new(type, variable, pointer);
  note_fixed_variant(node, variable);

  const Int selected = node.operands.back()->to<sema::OrdinalConstant>().value();
  const auto holds_selected = [&](const sema::Variant* each) {
    return selected <= each->last_nested;
  };
  const sema::VariantPart* part = type.variant_part();
  for (std::size_t i = 0; i + 1 < node.operands.size(); ++i) {
    if (part->tag != nullptr) {
      Value* tag = emit_scalar(*node.operands[i]);
      store_scalar(tag, add_offset(variable, part->tag->offset), *part->tag_type);
    }
    part = (*llvm::find_if(part->variants, holds_selected))->fields.variant_part;
  }
  return pointer;
}

void Emitter::emit_dispose(const sema::Intrinsic& node) {
  DUET_ASSERT(node.operation == sema::Operation::Dispose);
  const Type& type = *node.operands[0]->type->element;
  Value* pointer = emit_scalar(*node.operands[0]);
  undefine_disposed_pointer(*node.operands[0]);
  const auto dispose = [&] {
    Value* variable = emit_dereference(pointer, node.span);
    check_from_new(variable, node.span);
    check_dispose(node, variable);
    cancel_references(variable, type);
    count_references(Runtime::release, variable, type);
    emit_event(Event::Dispose, 0, variable);
    emit_deallocation(variable, type);
  };
  if (!may_dispose_nil()) return dispose();
  emit_if_then(builder_.CreateIsNotNull(pointer, "not_nil"), "dispose", dispose);
}

}  // namespace duet::codegen
