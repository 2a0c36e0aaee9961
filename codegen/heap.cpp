// new, dispose and p^. codegen/runtime/interface.h says how a disposed variable is recognised.
#include "codegen/emitter.h"

namespace duet::codegen {

Emitter::Guard Emitter::guard() const {
  if (!lowering_.options.checks || !lowering_.program.disposes) return Guard::None;
  return lowering_.options.debug_info ? Guard::Mark : Guard::Generation;
}

// From a pointer to the address of its variable.
Value* Emitter::follow(Value* pointer, Span span) {
  if (!lowering_.options.checks) return pointer;
  check(builder_.CreateIsNotNull(pointer), "nil", Fault::NilPointer, span);
  if (guard() == Guard::None) return pointer;
  if (guard() == Guard::Mark) {
    Value* mark = builder_.CreateAlignedLoad(
        builder_.getInt32Ty(), offset(pointer, runtime::kMarkOffset), llvm::Align(), "mark");
    check(builder_.CreateICmpNE(mark, builder_.getInt32(runtime::kDisposedMark)), "alive",
          Fault::Disposed, span);
    return pointer;
  }
  Value* variable = untagged(pointer);
  Value* generation = generation_of(pointer);
  const auto compare = [&] {
    Value* present = load(builder_.getInt16Ty(), offset(variable, runtime::kGenerationOffset),
                          Memory::Bookkeeping, "present");
    check(builder_.CreateICmpEQ(generation, present), "alive", Fault::Disposed, span);
  };
  // A pointer from `@` has no generation.
  if (lowering_.program.makes_pointers) {
    only_if(builder_.CreateIsNotNull(generation), "from_new", compare);
  } else {
    compare();
  }
  return variable;
}

Value* Emitter::generation_of(Value* pointer) {
  Value* bits = builder_.CreatePtrToInt(pointer, builder_.getInt64Ty());
  return builder_.CreateTrunc(builder_.CreateLShr(bits, runtime::kGenerationShift),
                              builder_.getInt16Ty(), "generation");
}

Value* Emitter::untagged(Value* pointer) {
  if (guard() != Guard::Generation) return pointer;
  return builder_.CreateIntrinsic(builder_.getPtrTy(), llvm::Intrinsic::ptrmask,
                                  {pointer, number((Int{1} << runtime::kGenerationShift) - 1)},
                                  nullptr, "variable");
}

Value* Emitter::allocate_variable(const sema::Intrinsic& call) {
  const Type& type = *call.type->element;
  const Runtime function = guard() == Guard::None   ? Runtime::allocate
                           : guard() == Guard::Mark ? Runtime::allocate_marked
                                                    : Runtime::allocate_tagged;
  Value* pointer = call_runtime(function, {number(type.size)}, call.span);
  Value* variable = untagged(pointer);
  initialise(variable, type);

  // Each tag that was given selects its variant.
  const auto form = static_cast<int>(call.operands.back()->to<sema::OrdinalConstant>().value());
  const sema::VariantPart* part = type.variant_part();
  if (part != nullptr && lowering_.annex_d)
    call_runtime(Runtime::set_form, {variable, number(form)}, call.span);
  for (std::size_t i = 0; i + 1 < call.operands.size(); ++i) {
    if (part->tag != nullptr) {
      Value* tag = value(*call.operands[i]);
      store_scalar(tag, offset(variable, static_cast<std::int64_t>(part->tag->offset)),
                   *part->tag_type);
    }
    part = (*llvm::find_if(part->variants, [&](const sema::Variant* each) {
             return form <= each->last_nested;
           }))->fields.variant_part;
  }
  return pointer;
}

void Emitter::dispose(const sema::Intrinsic& call) {
  const Type& type = *call.operands[0]->type->element;
  // The standard leaves the argument undefined. It may lie in the variable, so that comes first.
  const Expr& argument = *call.operands[0];
  Value* pointer = value(argument);
  if (lowering_.annex_d && sema::is_variable(argument) && !argument.has_calls)
    undefine(address(argument), argument.type->size);
  const auto free = [&] {
    Value* variable = follow(pointer, call.span);
    if (guard() != Guard::None && lowering_.program.makes_pointers)
      call_runtime(Runtime::check_from_new, {variable}, call.span);
    if (lowering_.annex_d) {
      call_runtime(Runtime::check_not_held,
                   {variable, number(type.size), number(static_cast<Int>(Fault::DisposeWhileHeld))},
                   call.span);
      if (type.variant_part() != nullptr) {
        Value* form = call_runtime(Runtime::form, {variable}, call.span);
        check(builder_.CreateICmpEQ(form, value(*call.operands[1])), "form", Fault::WrongForm,
              call.span);
        call_runtime(Runtime::set_form, {variable, number(0)}, call.span);
      }
    } else if ((lowering_.references.all_dangers() & kHeapVariable) != 0) {
      call_runtime(Runtime::cancel_references, {variable, number(type.size)}, call.span);
    }
    if (type.managed) count_references(Runtime::release, variable, type);
    switch (guard()) {
      case Guard::None:
        call_runtime(Runtime::free, {variable, number(type.size)}, call.span);
        break;
      case Guard::Generation: call_runtime(Runtime::free_tagged, {variable}, call.span); break;
      case Guard::Mark: call_runtime(Runtime::free_marked, {variable}, call.span); break;
    }
  };
  // Free Pascal lets nil be disposed of.
  if (lowering_.annex_d) return free();
  only_if(builder_.CreateIsNotNull(pointer), "dispose", free);
}

}  // namespace duet::codegen
