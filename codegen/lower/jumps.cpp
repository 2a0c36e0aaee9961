// The statements that choose a label to jump to: `case`, `break`, `continue`, `exit` and `goto`,
// which may even leave its routine and so has to unwind the stack.
#include "codegen/lower/emitter.h"

namespace duet::codegen {

//         switch selector: 1 → arm1, 2 → arm2, otherwise → else
// arm1:   ...; goto end
// arm2:   ...; goto end
// else:   if selector in 100..999 goto arm2      a long range is a test, and not so many cases
//         ..., or a run-time error
// end:
//
// LLVM makes the switch a jump table or a binary search (Dragon Book, 6.8).
void Emitter::emit_case(const sema::Case& node) {
  constexpr Int kMaxListedRange = 64;
  const Ordinal selector = emit_ordinal(*node.selector);
  BasicBlock* otherwise = new_block("case.else");
  BasicBlock* end = new_block("case.end");
  llvm::SwitchInst* dispatch = builder_.CreateSwitch(selector.value, otherwise);
  llvm::SmallVector<std::pair<Interval, BasicBlock*>, 0> long_ranges;
  for (const sema::Arm& arm : node.arms) {
    BasicBlock* block = new_block("case.arm");
    for (const sema::Member& label : arm.labels) {
      const Interval values = intersection(selector.range, label.range());
      if (values.count() > kMaxListedRange) {
        long_ranges.emplace_back(values, block);
        continue;
      }
      for (Int value = values.low; value <= values.high; ++value)
        dispatch->addCase(integer_constant(value, selector.value->getType()), block);
    }
    start_block(block);
    emit_statement(*arm.body);
    builder_.CreateBr(end);
  }

  start_block(otherwise);
  set_location(node.span);
  for (const auto& [values, block] : long_ranges) {
    BasicBlock* next = new_block("case.else");
    builder_.CreateCondBr(emit_in_range(selector, values), block, next);
    start_block(next);
  }
  if (node.else_part != nullptr) {
    emit_statement(*node.else_part);
  } else {
    call_runtime(Runtime::fail_case, {extend(selector), constants_.value_names(*selector.type)},
                 node.selector->span);
    builder_.CreateUnreachable();
  }
  start_block(end);
}

void Emitter::emit_break(const sema::Break& /*node*/) {
  DUET_ASSERT(!loops_.empty());
  const LoopTargets& loop = loops_.back();
  if (shadow_stack_.size() > loop.shadow_depth) restore_shadow_stack(loop.shadow_depth);
  emit_jump(loop.break_to);
}

void Emitter::emit_continue(const sema::Continue& /*node*/) {
  DUET_ASSERT(!loops_.empty());
  const LoopTargets& loop = loops_.back();
  if (shadow_stack_.size() > loop.shadow_depth) restore_shadow_stack(loop.shadow_depth);
  emit_jump(loop.continue_to);
}

void Emitter::emit_return(const sema::Return& /*node*/) { emit_jump(exit_block()); }

BasicBlock* Emitter::exit_block() {
  if (exit_ == nullptr) exit_ = new_block("exit");
  return exit_;
}

// Whichever of the label and a goto comes first makes the block, so nothing needs backpatching.
BasicBlock* Emitter::label_block(const sema::Label& label) {
  BasicBlock*& block = label_blocks_[&label];
  if (block == nullptr) block = new_block("label." + Twine(label.spelling));
  return block;
}

void Emitter::emit_labelled(const sema::Labelled& node) {
  start_block(label_block(*node.label));
  restore_shadow_stack(shadow_stack_.size());
  check_time_limit(node.span);
  emit_statement(*node.body);
}

// A non-local goto stores its label and the frame that it wants, and returns. Each caller in turn
// sees the pending label, and returns too, until the owner of that frame jumps to the label. On the
// way every routine runs its epilogue, which `longjmp` would skip.
void Emitter::emit_goto(const sema::Goto& node) {
  const sema::Routine& owner = *node.label->owner;
  if (&owner == &routine_) return emit_jump(label_block(*node.label));
  store(builder_.getInt32(node.label->number), pending_label(), AliasClass::Internal);
  if (!owner.is_main()) {
    Value* frame = emit_frame(owner);
    store(frame, pending_frame(), AliasClass::Internal);
  }
  emit_jump(exit_block());
}

// After a call:  if pending_label <> 0 goto unwind
void Emitter::emit_unwind_test() {
  if (!module_.program.jumps_out) return;
  if (landing_pad_ == nullptr) landing_pad_ = new_block("unwind");
  BasicBlock* resume = new_block("resume");
  Value* pending = load(builder_.getInt32Ty(), pending_label(), AliasClass::Internal, "pending");
  builder_.CreateCondBr(builder_.CreateIsNull(pending), resume, landing_pad_);
  start_block(resume);
}

// unwind:    switch pending_label: 9 → unwind.9, otherwise → exit
// unwind.9:  if pending_frame <> frame goto exit      it is for another activation
//            pending_label := 0; goto label.9
void Emitter::emit_landing_pad() {
  if (landing_pad_ == nullptr) return;
  builder_.CreateBr(exit_block());
  start_block(landing_pad_);
  Value* pending = load(builder_.getInt32Ty(), pending_label(), AliasClass::Internal, "pending");
  llvm::SwitchInst* dispatch = builder_.CreateSwitch(pending, exit_);
  for (const sema::Label* label : routine_.labels) {
    if (!label->is_non_local_target) continue;
    BasicBlock* block = new_block("unwind." + Twine(label->spelling));
    dispatch->addCase(builder_.getInt32(label->number), block);
    start_block(block);
    if (!routine_.is_main()) {
      BasicBlock* here = new_block("unwind.here");
      Value* wanted = load(types_.pointer, pending_frame(), AliasClass::Internal, "wanted");
      builder_.CreateCondBr(builder_.CreateICmpEQ(wanted, frame_), here, exit_);
      start_block(here);
    }
    store(builder_.getInt32(0), pending_label(), AliasClass::Internal);
    builder_.CreateBr(label_block(*label));
  }
}

}  // namespace duet::codegen
