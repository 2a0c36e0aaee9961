// References that can dangle (codegen/references.h) are held: put on the runtime's list while they
// exist, and checked when they are used. Which are held is fixed by the text, so after any jump the
// list can be set right.
#include "codegen/emitter.h"

namespace duet::codegen {

// Makes the reference stand for the variable at `address`. Even runtime functions that are said to
// touch nothing of the program's may read the list, so its stores are volatile.
void Emitter::bind(const sema::Variable& reference, Value* address) {
  Value* own = slot(reference);
  if (!lowering_.is_held(reference)) return store(address, own, Memory::Pointer);
  llvm::Type* pointer = builder_.getPtrTy();
  Value* entry = allocate(llvm::StructType::get(pointer, pointer), "held");
  Value* older = newest_held(held_.size());
  builder_.CreateStore(address, own, /*isVolatile=*/true);
  builder_.CreateStore(own, entry, /*isVolatile=*/true);
  builder_.CreateStore(older, offset(entry, offsetof(runtime::Reference, older)),
                       /*isVolatile=*/true);
  held_.push_back(entry);
  hold_only(held_.size());
}

// The head of the list, when only the first `count` of this routine's references are on it.
Value* Emitter::newest_held(std::size_t count) {
  if (count > 0) return held_[count - 1];
  if (held_at_entry_ == nullptr) {
    held_at_entry_ = llvm::IRBuilder<>(entry_).CreateLoad(
        builder_.getPtrTy(), lowering_.newest_reference(), "held.outside");
  }
  return held_at_entry_;
}

void Emitter::hold_only(std::size_t count) {
  Value* newest = newest_held(count);
  builder_.CreateStore(newest, lowering_.newest_reference(), /*isVolatile=*/true);
}

// The address that a reference has now. Annex D stops the program before one can dangle.
Value* Emitter::referent(const sema::Variable& reference, Span span) {
  Value* address = load(builder_.getPtrTy(), slot(reference), Memory::Pointer,
                        reference.spelling + Twine(".address"));
  if (!lowering_.is_held(reference) || !lowering_.options.checks || lowering_.annex_d)
    return address;
  const bool on_heap = lowering_.references.dangers(reference) == kHeapVariable;
  check(builder_.CreateIsNotNull(address), "exists",
        on_heap ? Fault::ReferentDisposed : Fault::ReferentGone, span);
  return address;
}

}  // namespace duet::codegen
