// Statements, apart from assignments and loops.
#include "codegen/emitter.h"

namespace duet::codegen {
namespace {

// A range of labels longer than this is a comparison, and not so many cases of the switch.
constexpr Int kLongestListedRange = 64;

}  // namespace

void Emitter::statement(const sema::Stmt& node) {
  using Kind = sema::StmtKind;
  const std::size_t temporaries = busy_temporaries_.size();
  if (node.kind != Kind::Block) at(node.span);
  switch (node.kind) {
    case Kind::Assign: assign(node.to<sema::Assign>()); break;
    case Kind::ExprStmt: evaluate(*node.to<sema::ExprStmt>().call); break;
    case Kind::Block:
      for (const sema::Stmt* each : node.to<sema::Block>().statements) statement(*each);
      break;
    case Kind::With: with_statement(node.to<sema::With>()); break;
    case Kind::If: if_statement(node.to<sema::If>()); break;
    case Kind::Case: case_statement(node.to<sema::Case>()); break;
    case Kind::While: while_statement(node.to<sema::While>()); break;
    case Kind::Repeat: repeat_statement(node.to<sema::Repeat>()); break;
    case Kind::For: for_statement(node.to<sema::For>()); break;
    case Kind::Labelled:
      enter(block_of(*node.to<sema::Labelled>().label));
      if (holds_any_) hold_only(held_.size());
      watch_time(node.span);
      statement(*node.to<sema::Labelled>().body);
      break;
    case Kind::Goto: goto_statement(node.to<sema::Goto>()); break;
    case Kind::Return: jump(exit_block()); break;
    case Kind::Break:
    case Kind::Continue:
      if (held_.size() > loops_.back().held) hold_only(loops_.back().held);
      jump(node.kind == Kind::Break ? loops_.back().end : loops_.back().next);
      break;
  }
  release_shared_temporaries(temporaries);
  for (; busy_temporaries_.size() > temporaries; busy_temporaries_.pop_back()) {
    idle_temporaries_[busy_temporaries_.back().type].push_back(busy_temporaries_.back().address);
  }
}

// For its effects alone.
void Emitter::evaluate(const Expr& expression) {
  if (const auto* routine = expression.as<sema::Call>()) {
    call(*routine);
  } else if (expression.type == nullptr) {
    other_value(expression);
  } else if (expression.type->is_scalar()) {
    value(expression);
  } else {
    address(expression);
  }
}

void Emitter::if_statement(const sema::If& node) {
  BasicBlock* then_part = new_block("if.then");
  BasicBlock* else_part = node.else_part != nullptr ? new_block("if.else") : nullptr;
  BasicBlock* end = new_block("if.end");
  branch(*node.condition, then_part, else_part != nullptr ? else_part : end);
  enter(then_part);
  statement(*node.then_part);
  if (else_part != nullptr) {
    builder_.CreateBr(end);
    enter(else_part);
    statement(*node.else_part);
  }
  enter(end);
}

void Emitter::case_statement(const sema::Case& node) {
  const Ranged selector = ordinal(*node.selector);
  BasicBlock* otherwise = new_block("case.else");
  BasicBlock* end = new_block("case.end");
  llvm::SwitchInst* choice = builder_.CreateSwitch(selector.value, otherwise);
  llvm::SmallVector<std::pair<Interval, BasicBlock*>, 0> long_ranges;
  for (const sema::Arm& arm : node.arms) {
    BasicBlock* block = new_block("case.arm");
    for (const sema::Member& label : arm.labels) {
      const Interval values = intersection(selector.range, label.range());
      if (values.count() > kLongestListedRange) {
        long_ranges.emplace_back(values, block);
        continue;
      }
      for (Int value = values.low; value <= values.high; ++value) {
        choice->addCase(
            llvm::cast<llvm::ConstantInt>(lowering_.ordinal(value, selector.value->getType())),
            block);
      }
    }
    enter(block);
    statement(*arm.body);
    builder_.CreateBr(end);
  }
  enter(otherwise);
  at(node.span);
  for (const auto& [values, block] : long_ranges) {
    BasicBlock* next = new_block("case.else");
    builder_.CreateCondBr(within(selector, values), block, next);
    enter(next);
  }
  if (node.else_part != nullptr) {
    statement(*node.else_part);
  } else {
    call_runtime(Runtime::fail_case, {widen(selector), types_.names_of(*selector.type)},
                 node.selector->span);
    builder_.CreateUnreachable();
  }
  enter(end);
}

void Emitter::with_statement(const sema::With& node) {
  const Path path = path_to(*node.place);
  if (node.prelude != nullptr) statement(*node.prelude);
  bind(*node.alias, address(path, Access::Write));
  statement(*node.body);
  if (!lowering_.is_held(*node.alias)) return;
  held_.pop_back();
  hold_only(held_.size());
}

BasicBlock* Emitter::block_of(const sema::Label& label) {
  BasicBlock*& block = labels_[&label];
  if (block == nullptr) block = new_block("label." + Twine(label.spelling));
  return block;
}

BasicBlock* Emitter::exit_block() {
  if (exit_ == nullptr) exit_ = new_block("exit");
  return exit_;
}

// A goto out of a routine notes its label and the frame that it wants, and returns. Each caller in
// turn sees the note, and returns too, until the owner of that frame jumps to the label. On the way
// every routine releases what it holds, which `longjmp` would not do.
void Emitter::goto_statement(const sema::Goto& node) {
  const sema::Routine& owner = *node.label->owner;
  if (&owner == &routine_) return jump(block_of(*node.label));
  store(builder_.getInt32(node.label->number), pending_label(), Memory::Bookkeeping);
  if (!owner.is_main()) {
    Value* frame = frame_of(owner);
    store(frame, pending_frame(), Memory::Bookkeeping);
  }
  jump(exit_block());
}

void Emitter::resume_or_unwind() {
  if (unwind_ == nullptr) unwind_ = new_block("unwind");
  BasicBlock* resume = new_block("resume");
  builder_.CreateCondBr(builder_.CreateIsNull(load(builder_.getInt32Ty(), pending_label(),
                                                   Memory::Bookkeeping, "pending")),
                        resume, unwind_);
  enter(resume);
}

void Emitter::emit_unwinding() {
  builder_.CreateBr(exit_block());
  enter(unwind_);
  llvm::SwitchInst* choice = builder_.CreateSwitch(
      load(builder_.getInt32Ty(), pending_label(), Memory::Bookkeeping, "pending"), exit_);
  for (const sema::Label* label : routine_.labels) {
    if (!label->reached_from_inside) continue;
    BasicBlock* wanted = new_block("unwind." + Twine(label->spelling));
    choice->addCase(builder_.getInt32(label->number), wanted);
    enter(wanted);
    if (!routine_.is_main()) {
      BasicBlock* here = new_block("unwind.here");
      builder_.CreateCondBr(
          builder_.CreateICmpEQ(load(builder_.getPtrTy(), pending_frame(), Memory::Bookkeeping),
                                frame_),
          here, exit_);
      enter(here);
    }
    store(builder_.getInt32(0), pending_label(), Memory::Bookkeeping);
    builder_.CreateBr(block_of(*label));
  }
}

}  // namespace duet::codegen
