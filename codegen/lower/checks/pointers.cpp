// Checks for nil and for dangling pointers, by locks and keys. A pointer from `new` carries a key,
// its generation, in its top bits, and the variable has its own generation just before it. `p^`
// compares the two and `dispose` changes the variable's, so every copy of the pointer is caught.
//
// A debugger cannot follow such a pointer. Under -g, `dispose` leaves a mark on the variable
// instead.
#include "codegen/lower/emitter.h"

namespace duet::codegen {
namespace {

enum class DanglingCheck { None, Generation, Mark };

DanglingCheck dangling_check(const ModuleEmitter& module) {
  if (!module.options.checks || !module.program.disposes) return DanglingCheck::None;
  return module.options.debug_info ? DanglingCheck::Mark : DanglingCheck::Generation;
}

}  // namespace

void Emitter::check_not_nil(Value* pointer, Span span) {
  if (module_.options.checks)
    check(builder_.CreateIsNotNull(pointer, "not_nil"), "nil", Runtime::fail_nil, span);
}

// From a pointer to the address of its variable.
Value* Emitter::emit_dereference(Value* pointer, Span span) {
  check_not_nil(pointer, span);
  Value* variable = strip_generation(pointer);
  if (dangling_check(module_) == DanglingCheck::Mark) {
    Value* mark = builder_.CreateAlignedLoad(
        builder_.getInt32Ty(), add_offset(variable, runtime::kMarkOffset), llvm::Align(), "mark");
    check(builder_.CreateICmpNE(mark, builder_.getInt32(runtime::kDisposedMark)), "alive",
          Runtime::fail_disposed, span);
  } else if (dangling_check(module_) == DanglingCheck::Generation) {
    Value* bits = builder_.CreatePtrToInt(pointer, builder_.getInt64Ty());
    Value* key = builder_.CreateTrunc(builder_.CreateLShr(bits, runtime::kGenerationShift),
                                      builder_.getInt16Ty(), "key");
    const auto compare = [&] {
      Value* lock = load(builder_.getInt16Ty(), add_offset(variable, runtime::kGenerationOffset),
                         AliasClass::Internal, "lock");
      check(builder_.CreateICmpEQ(key, lock), "alive", Runtime::fail_disposed, span);
    };
    // A pointer from `@` has no generation.
    module_.program.makes_pointers
        ? emit_if_then(builder_.CreateIsNotNull(key), "from_new", compare)
        : compare();
  }
  return variable;
}

Value* Emitter::strip_generation(Value* pointer) {
  if (dangling_check(module_) != DanglingCheck::Generation) return pointer;
  Value* mask = int64((Int{1} << runtime::kGenerationShift) - 1);
  return builder_.CreateIntrinsic(types_.pointer, llvm::Intrinsic::ptrmask, {pointer, mask},
                                  nullptr, "variable");
}

Value* Emitter::emit_allocation(const Type& type, Span span) {
  Value* size = int64(type.size);
  switch (dangling_check(module_)) {
    case DanglingCheck::None: return call_runtime(Runtime::allocate, size, span);
    case DanglingCheck::Generation: return call_runtime(Runtime::allocate_tagged, size, span);
    case DanglingCheck::Mark: return call_runtime(Runtime::allocate_marked, size, span);
  }
  DUET_UNREACHABLE();
}

void Emitter::emit_deallocation(Value* variable, const Type& type) {
  switch (dangling_check(module_)) {
    case DanglingCheck::None: call_runtime(Runtime::free, {variable, int64(type.size)}); break;
    case DanglingCheck::Generation: call_runtime(Runtime::free_tagged, variable); break;
    case DanglingCheck::Mark: call_runtime(Runtime::free_marked, variable); break;
  }
}

void Emitter::check_from_new(Value* variable, Span span) {
  if (dangling_check(module_) != DanglingCheck::None && module_.program.makes_pointers)
    call_runtime(Runtime::check_from_new, variable, span);
}

}  // namespace duet::codegen
