// References that can dangle (reference_analysis.h) are tracked on a shadow stack, as the roots of
// a garbage collector may be: a linked list of their slots, through the stack. When the runtime
// moves or frees memory, it corrects or cancels the references on that list. Which of them are live
// is fixed by the program's text, so after any jump the top of the list can be restored.
#include "codegen/lower/emitter.h"

namespace duet::codegen {

// Makes the reference stand for the variable at `address`. Even runtime functions that are said to
// touch nothing of the program's may read the list, so its stores are volatile.
void Emitter::bind_reference(const sema::Variable& reference, Value* address) {
  Value* slot = emit_slot(reference);
  if (!module_.references.is_tracked(reference)) return store(address, slot, AliasClass::Pointer);
  Value* entry = create_alloca(llvm::StructType::get(types_.pointer, types_.pointer), "tracked");
  Value* older = shadow_stack_top(shadow_stack_.size());
  builder_.CreateStore(address, slot, /*isVolatile=*/true);
  builder_.CreateStore(slot, entry, /*isVolatile=*/true);
  builder_.CreateStore(older, add_offset(entry, offsetof(runtime::Reference, older)),
                       /*isVolatile=*/true);
  shadow_stack_.push_back(entry);
  restore_shadow_stack(shadow_stack_.size());
}

void Emitter::unbind_reference(const sema::Variable& reference) {
  if (!module_.references.is_tracked(reference)) return;
  shadow_stack_.pop_back();
  restore_shadow_stack(shadow_stack_.size());
}

// The head of the list, when only the first `depth` of this routine's entries are on it.
Value* Emitter::shadow_stack_top(std::size_t depth) {
  if (depth > 0) return shadow_stack_[depth - 1];
  if (caller_shadow_top_ == nullptr)
    caller_shadow_top_ =
        llvm::IRBuilder<>(entry_).CreateLoad(types_.pointer, newest_reference(), "tracked.outer");
  return caller_shadow_top_;
}

void Emitter::restore_shadow_stack(std::size_t depth) {
  if (!tracks_references_) return;
  Value* top = shadow_stack_top(depth);
  builder_.CreateStore(top, newest_reference(), /*isVolatile=*/true);
}

// A cancelled reference is null. Annex D stops the program before one can dangle.
void Emitter::check_referent(const sema::Variable& reference, Value* address, Span span) {
  if (!module_.references.is_tracked(reference) || !module_.options.checks ||
      module_.checks_annex_d)
    return;
  const bool on_heap = module_.references.hazards(reference) == kHeapVariable;
  check(builder_.CreateIsNotNull(address), "exists",
        on_heap ? Runtime::fail_referent_disposed : Runtime::fail_referent_gone, span);
}

// Into a variable that is being disposed of.
void Emitter::cancel_references(Value* variable, const Type& type) {
  if (!module_.checks_annex_d && (module_.references.all_hazards() & kHeapVariable) != 0)
    call_runtime(Runtime::cancel_references, {variable, int64(type.size)});
}

}  // namespace duet::codegen
