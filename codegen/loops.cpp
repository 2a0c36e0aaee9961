// while, repeat and for.
#include "codegen/emitter.h"
#include "codegen/workload.h"

namespace duet::codegen {

void Emitter::loop_body(const sema::Stmt& loop, const sema::Stmt& body, BasicBlock* next,
                        BasicBlock* end) {
  watch_time(loop.span);
  loops_.push_back({next, end, held_.size()});
  statement(body);
  loops_.pop_back();
}

// Under a time limit, whatever can repeat tells the runtime if it still does so when the time is
// up. The runtime compares their places on the stack, so the routine must keep a frame of its own.
void Emitter::watch_time(Span span) {
  if (lowering_.options.time_limit == 0) return;
  function_.addFnAttr(llvm::Attribute::NoInline);
  llvm::LoadInst* is_up = load(builder_.getInt8Ty(), lowering_.time_is_up(), Memory::Bookkeeping);
  is_up->setVolatile(true);
  only_if(builder_.CreateIsNotNull(is_up), "late",
          [&] { call_runtime(Runtime::still_running, {}, span); });
}

void Emitter::while_statement(const sema::While& node) {
  BasicBlock* test = new_block("while.test");
  BasicBlock* body = new_block("while.body");
  BasicBlock* end = new_block("while.end");
  enter(test);
  branch(*node.condition, body, end);
  enter(body);
  loop_body(node, *node.body, test, end);
  builder_.CreateBr(test);
  enter(end);
}

void Emitter::repeat_statement(const sema::Repeat& node) {
  BasicBlock* body = new_block("repeat.body");
  BasicBlock* test = new_block("repeat.test");
  BasicBlock* end = new_block("repeat.end");
  enter(body);
  loop_body(node, *node.body, test, end);
  enter(test);
  at(node.condition->span);
  branch(*node.condition, end, body);
  enter(end);
}

// The test comes before the step, so that a loop may run to the last value of its type.
void Emitter::for_statement(const sema::For& node) {
  const sema::Variable& variable = *node.variable->variable;
  const Type& type = *variable.type;
  Ranged first = ordinal(*node.first);
  Ranged last = ordinal(*node.last);
  BasicBlock* start = new_block("for.start");
  BasicBlock* body = new_block("for.body");
  BasicBlock* test = new_block("for.test");
  BasicBlock* step = new_block("for.step");
  BasicBlock* end = new_block("for.end");
  builder_.CreateCondBr(
      compare(node.downward ? Operator::GreaterEqual : Operator::LessEqual, first, last), start,
      end);

  enter(start);
  first = narrow(first, type, first.type != &type && lowering_.options.checks, node.first->span);
  last = narrow(last, type, last.type != &type && lowering_.options.checks, node.last->span);
  store_scalar(first.value, slot(variable), type);

  // The body cannot change the variable, but what it calls might, or a store by another name.
  const bool steady = !variable.address_taken &&
                      !(node.has_calls && (variable.changed_elsewhere ||
                                           (variable.is_static() && !routine_.is_main())));
  const Interval values = node.downward ? Interval{last.range.low, first.range.high}
                                        : Interval{first.range.low, last.range.high};
  const bool known = steady && !values.empty();
  if (known) counters_[&variable] = values;
  enter(body);
  loop_body(node, *node.body, test, end);
  counters_.erase(&variable);

  enter(test);
  at(node.span);
  const Ranged present{
      from_stored(load_stored(slot(variable), type, variable.spelling + Twine(".value")), type),
      type.storage_range(), &type};
  builder_.CreateCondBr(compare(node.downward ? Operator::Greater : Operator::Less, present, last),
                        step, end);
  enter(step);
  Value* one = llvm::ConstantInt::get(present.value->getType(), 1);
  const bool is_signed = type.is_signed();
  Value* next = node.downward
                    ? builder_.CreateSub(present.value, one, "next", !is_signed, is_signed)
                    : builder_.CreateAdd(present.value, one, "next", !is_signed, is_signed);
  store_scalar(next, slot(variable), type);
  llvm::BranchInst* again = builder_.CreateBr(body);
  if (lowering_.options.optimisation > 0 && values.count() < INT32_MAX) {
    again->setMetadata(
        kMaxRounds,
        llvm::MDNode::get(lowering_.context,
                          llvm::ConstantAsMetadata::get(number(std::max<Int>(values.count(), 0)))));
  }
  enter(end);
  if (lowering_.annex_d) undefine(slot(variable), type.size);
}

}  // namespace duet::codegen
