// Run-time checks of ranges, indices, overflow, the stack and the time. Every check has one shape:
//
//         if holds goto ok else goto fail
// ok:     ...
// fail:   call duet_fail_…(…, @line16.col11)      it never returns, and lies at the routine's end
#include "codegen/lower/emitter.h"

namespace duet::codegen {

void Emitter::check(Value* holds, const Twine& name, Emit fail) {
  if (holds == builder_.getTrue()) return;
  BasicBlock* passed = new_block(name + ".ok");
  BasicBlock* failed = failure_blocks_.emplace_back(new_block(name + ".fail"));
  builder_.CreateCondBr(holds, passed, failed);
  start_block(failed);
  fail();
  builder_.CreateUnreachable();
  start_block(passed);
}

void Emitter::check(Value* holds, const Twine& name, Runtime fail, Span span) {
  DUET_ASSERT(reports_error(fail));
  check(holds, name, [&] { call_runtime(fail, {}, span); });
}

// Past the check, more is known of `x`.
void Emitter::check_range(Ordinal& x, const Type& type, Span span) {
  check(emit_in_range(x, type.range), "range", [&] {
    const Type& shown = x.range.high > INT64_MAX     ? *pascal_.qword
                        : type.is(TypeKind::Integer) ? *pascal_.int64
                                                     : type;
    call_runtime(
        Runtime::fail_range,
        {extend(x), int64(type.range.low), int64(type.range.high), constants_.value_names(shown)},
        span);
  });
  const Interval left = intersection(x.range, type.range);
  if (!left.empty()) x.range = left;
}

// Against bounds that are constant.
void Emitter::check_index(const sema::Element& node, const Ordinal& index) {
  if (!node.is_checked) return;
  const Interval bounds = node.base->type->range;
  check(emit_in_range(index, bounds), "index", [&] {
    call_runtime(
        Runtime::fail_index,
        {extend(index), int64(bounds.low), int64(bounds.high), constants_.value_names(*index.type)},
        node.index->span);
  });
}

// LLVM has forms of add, sub and mul that also return the processor's overflow flag.
Value* Emitter::emit_with_overflow_check(llvm::Instruction::BinaryOps opcode, Value* a, Value* b,
                                         bool is_signed, const Twine& name, Span span) {
  namespace id = llvm::Intrinsic;
  id::ID operation = is_signed ? id::smul_with_overflow : id::umul_with_overflow;
  if (opcode == llvm::Instruction::Add)
    operation = is_signed ? id::sadd_with_overflow : id::uadd_with_overflow;
  if (opcode == llvm::Instruction::Sub)
    operation = is_signed ? id::ssub_with_overflow : id::usub_with_overflow;
  Value* pair = builder_.CreateIntrinsic(operation, {a->getType()}, {a, b}, nullptr, "checked");
  Value* result = builder_.CreateExtractValue(pair, 0, name);
  Value* overflow = builder_.CreateExtractValue(pair, 1, "overflow");
  check(builder_.CreateNot(overflow, "fits"), "overflow", Runtime::fail_overflow, span);
  return result;
}

// The main block asks the runtime for the limit once, so that a check is only a comparison.
void Emitter::set_stack_limit() {
  if (!routine_.is_main() || !module_.options.checks) return;
  Value* limit = call_runtime(Runtime::stack_limit, {});
  store(limit, stack_limit(), AliasClass::Internal);
}

// `bytes_wanted` is what is about to be taken from the stack, if that is not a fixed amount.
void Emitter::check_stack(Span span, Value* bytes_wanted) {
  if (!module_.options.checks) return;
  Value* limit = load(types_.pointer, stack_limit(), AliasClass::Internal, "limit");
  if (bytes_wanted != nullptr)
    limit = builder_.CreateGEP(builder_.getInt8Ty(), limit, bytes_wanted);
  check(builder_.CreateICmpUGT(builder_.CreateStackSave("stack"), limit, "has_room"), "stack",
        Runtime::fail_stack_overflow, span);
}

// Whatever can repeat polls a flag, and tells the runtime if it still repeats when the time is up.
// The runtime compares their places on the stack, so the routine must not be inlined.
void Emitter::check_time_limit(Span span) {
  if (module_.options.time_limit == 0) return;
  function_.addFnAttr(llvm::Attribute::NoInline);
  llvm::Type* byte = builder_.getInt8Ty();
  llvm::LoadInst* is_up =
      load(byte, module_.internal_global(kTimeIsUp, byte), AliasClass::Internal);
  is_up->setVolatile(true);
  emit_if_rarely(builder_.CreateIsNotNull(is_up), "late",
                 [&] { call_runtime(Runtime::still_running, {}, span); });
}

}  // namespace duet::codegen
