// Run-time checks. Each is a branch to a block that calls the runtime and never comes back.
#include "codegen/emitter.h"

namespace duet::codegen {

void Emitter::check(Value* holds, const Twine& name, llvm::function_ref<void()> fail) {
  if (holds == builder_.getTrue()) return;
  BasicBlock* passed = new_block(name + ".ok");
  BasicBlock* failed = failures_.emplace_back(new_block(name + ".fail"));
  builder_.CreateCondBr(holds, passed, failed);
  enter(failed);
  fail();
  builder_.CreateUnreachable();
  enter(passed);
}

void Emitter::check(Value* holds, const Twine& name, Fault fault, Span span) {
  check(holds, name, [&] { call_runtime(Runtime::fail, {number(static_cast<Int>(fault))}, span); });
}

// Compares only with those bounds that `x` could pass, and with both in one comparison.
Value* Emitter::within(const Ranged& x, Interval bounds) {
  const Interval possible = intersection(x.range, bounds);
  if (possible.empty() || possible == x.range) return builder_.getInt1(!possible.empty());
  const auto constant = [&](Int value) { return lowering_.ordinal(value, x.value->getType()); };
  const bool is_signed = x.range.low < 0;
  using Compare = llvm::CmpInst;
  if (possible.low == possible.high) return builder_.CreateICmpEQ(x.value, constant(possible.low));
  if (possible.high == x.range.high) {
    return builder_.CreateICmp(is_signed ? Compare::ICMP_SGE : Compare::ICMP_UGE, x.value,
                               constant(possible.low));
  }
  if (possible.low == x.range.low) {
    return builder_.CreateICmp(is_signed ? Compare::ICMP_SLE : Compare::ICMP_ULE, x.value,
                               constant(possible.high));
  }
  Value* above_low =
      possible.low == 0 ? x.value : builder_.CreateSub(x.value, constant(possible.low));
  return builder_.CreateICmpULE(above_low, constant(possible.high - possible.low), "in_range");
}

void Emitter::check_range(Ranged& x, const Type& type, Span span) {
  check(within(x, type.range), "range", [&] {
    const bool shown_unsigned = x.range.high > INT64_MAX;
    const Type& shown = shown_unsigned               ? *pascal_.qword
                        : type.is(TypeKind::Integer) ? *pascal_.int64
                                                     : type;
    call_runtime(
        Runtime::fail_range,
        {widen(x), number(type.range.low), number(type.range.high), types_.names_of(shown)}, span);
  });
  const Interval left = intersection(x.range, type.range);
  if (!left.empty()) x.range = left;
}

// `bytes` is what is about to be taken from the stack, if that is not a fixed amount.
void Emitter::check_stack(Value* bytes, Span span) {
  if (!lowering_.options.checks) return;
  Value* limit = load(builder_.getPtrTy(), lowering_.own_global("stack_limit", builder_.getPtrTy()),
                      Memory::Bookkeeping, "limit");
  if (bytes != nullptr) limit = builder_.CreateGEP(builder_.getInt8Ty(), limit, bytes);
  check(builder_.CreateICmpUGT(builder_.CreateStackSave("stack"), limit), "stack",
        Fault::StackOverflow, span);
}

}  // namespace duet::codegen
