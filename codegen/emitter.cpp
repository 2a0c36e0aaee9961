// The way into a routine and out of it, and the small tools that all of its lowering uses.
#include "codegen/emitter.h"

#include <llvm/ADT/StringSet.h>

namespace duet::codegen {

Emitter::Emitter(Lowering& lowering, const sema::Routine& routine)
    : lowering_(lowering),
      types_(lowering.types),
      pascal_(lowering.program.types),
      routine_(routine),
      function_(*lowering.function(routine)),
      builder_(lowering.context) {}

void Emitter::emit() {
  entry_ = new_block("entry");
  enter(entry_);
  allocate_variables();
  BasicBlock* begin = new_block("begin");
  begin->insertInto(&function_);
  builder_.SetInsertPoint(begin);
  if (routine_.is_main() && lowering_.options.checks) {
    Value* limit = call_runtime(Runtime::stack_limit, {}, {});
    store(limit, lowering_.own_global("stack_limit", builder_.getPtrTy()), Memory::Bookkeeping);
  }
  receive_parameters();
  statement(*routine_.body);
  leave();
  for (BasicBlock* failure : failures_) failure->moveBefore(function_.end());

  // The entry block had to stay open for temporaries. Now the two can be one.
  entry_->splice(entry_->end(), begin);
  entry_->replaceSuccessorsPhiUsesWith(begin, entry_);
  begin->eraseFromParent();
  lowering_.add_frame(frame_bytes_);
}

void Emitter::allocate_variables() {
  if (Lowering::takes_link(routine_)) {
    link_ = function_.getArg(function_.arg_size() - 1);
    link_->setName("static_link");
  }
  llvm::StructType* frame = lowering_.frame(routine_);
  if (frame != nullptr) {
    frame_ = allocate(frame, "frame");
    if (routine_.is_nested()) store(link_, frame_, Memory::Pointer);
  }
  for (const sema::Variable* variable : routine_.variables) {
    if (lowering_.global(*variable) != nullptr || (variable->is_static() && !variable->mentioned))
      continue;
    holds_any_ |= lowering_.is_held(*variable);
    const unsigned index = lowering_.index_in_frame(*variable);
    const bool is_result = variable->role == sema::Role::Result;
    const llvm::StringRef name = is_result ? "result" : variable->spelling;
    slots_[variable] = index > 0 ? builder_.CreateStructGEP(frame, frame_, index, name)
                                 : allocate(lowering_.slot_type(*variable), name);
  }
  if (lowering_.options.debug_info) describe_variables();
}

// Those of this routine, and those of enclosing routines that the static links lead to.
void Emitter::describe_variables() {
  Value* saved_link = routine_.is_nested() ? allocate(builder_.getPtrTy(), "link") : nullptr;
  if (saved_link != nullptr) store(link_, saved_link, Memory::Pointer);
  llvm::StringSet<> seen;
  llvm::SmallVector<std::uint64_t> links;
  for (const sema::Routine* owner = &routine_; owner != nullptr; owner = owner->parent) {
    const bool is_own = owner == &routine_;
    for (const sema::Variable* variable : owner->variables) {
      const unsigned index = lowering_.index_in_frame(*variable);
      Value* storage = index == 0 ? slots_.lookup(variable) : is_own ? frame_ : saved_link;
      if (storage == nullptr || (!seen.insert(variable->spelling).second && !is_own)) continue;
      llvm::SmallVector<std::uint64_t> offsets = links;
      offsets.push_back(index == 0 ? 0
                                   : lowering_.module.getDataLayout()
                                         .getStructLayout(lowering_.frame(*owner))
                                         ->getElementOffset(index)
                                         .getFixedValue());
      // An open array is shown as the pointer that it is.
      if (Lowering::is_indirect(*variable) && !variable->type->is(TypeKind::OpenArray))
        offsets.push_back(0);
      lowering_.debug->describe(*variable, storage, offsets, is_own, *entry_);
    }
    links.push_back(0);
  }
}

void Emitter::receive_parameters() {
  llvm::Argument* argument = function_.arg_begin();
  const auto next = [&](const Twine& name) {
    argument->setName(name + ".in");
    return argument++;
  };
  if (routine_.result != nullptr && Lowering::is_indirect(*routine_.result)) {
    argument->addAttr(llvm::Attribute::NoAlias);
    Value* place = next("result");
    store(place, slot(*routine_.result), Memory::Pointer);
    if (routine_.result->type->managed)
      count_references(Runtime::release, place, *routine_.result->type);
    initialise(place, *routine_.result->type);
  }
  for (const sema::Variable* variable : routine_.parameters) {
    const Type& type = *variable->type;
    Value* incoming = next(variable->spelling);
    for (const Type* level = &type; level->is(TypeKind::OpenArray); level = level->element) {
      for (const sema::Variable* bound : {level->low_bound, level->high_bound}) {
        if (bound == nullptr) continue;
        Value* given = next(bound->spelling);
        store_scalar(given, slot(*bound), *bound->type);
      }
    }
    Value* own = slot(*variable);
    if (variable->by_reference) {
      if (lowering_.is_copied(*variable)) incoming = copy_to_stack(type, incoming, variable->span);
      bind(*variable, incoming);
    } else if (type.is_scalar() || is_handle(type)) {
      store_scalar(incoming, own, type);
    } else if (type.is(TypeKind::ShortString)) {
      initialise(own, type);
      put_short(view_of_variable(incoming, type), own, type, number(0));
    } else {
      builder_.CreateMemCpy(own, llvm::Align(), incoming, llvm::Align(), type.size);
    }
    if (type.managed && !variable->by_reference) {
      count_references(Runtime::retain, own, type);
      to_release_.push_back({own, &type});
    }
  }
  for (const sema::Variable* variable : routine_.variables) {
    if (variable->role == sema::Role::Parameter || variable->role == sema::Role::Bound ||
        Lowering::is_indirect(*variable))
      continue;
    const Type& type = *variable->type;
    if (llvm::GlobalVariable* global = lowering_.global(*variable)) {
      if (variable->role == sema::Role::Declared && variable->initial_value == nullptr &&
          lowering_.checks_unset)
        initialise(global, type);
    } else if (Value* local = slots_.lookup(variable)) {
      initialise(local, type);
      if (variable->initial_value != nullptr)
        put(compute(*variable->initial_value, type, false), local, type, variable->span);
      if (type.managed) to_release_.push_back({local, &type});
    }
  }
}

Value* Emitter::copy_to_stack(const Type& type, Value* original, Span span) {
  Value* bytes = size_of(type);
  const bool is_open = type.is(TypeKind::OpenArray);
  if (is_open) check_stack(bytes, span);
  llvm::AllocaInst* copy = is_open ? builder_.CreateAlloca(builder_.getInt8Ty(), bytes, "copy")
                                   : allocate(types_.in_memory(type), "copy");
  copy->setAlignment(llvm::Align(8));
  builder_.CreateMemCpy(copy, llvm::Align(), original, llvm::Align(), bytes);
  if (type.managed) {
    count_references(Runtime::retain, copy, type);
    to_release_.push_back({copy, &type});
  }
  return copy;
}

// Retains or releases, for all the counted references in a value.
void Emitter::count_references(Runtime action, Value* address, const Type& type) {
  const Type* unit = &type;
  while (unit->is(TypeKind::OpenArray)) unit = unit->element;
  Value* count = unit == &type ? number(1) : builder_.CreateUDiv(size_of(type), number(unit->size));
  call_runtime(action, {address, types_.layout(*unit), count}, {});
}

void Emitter::leave() {
  constexpr Offset kLengthOfEnd = 3;
  const Span end{routine_.body->span.end - kLengthOfEnd, routine_.body->span.end};
  const sema::Variable* result = routine_.result;
  const bool returns_value = result != nullptr && result->type->is_scalar();
  at(end);
  if (returns_value && lowering_.annex_d) check_result_at_exit(*result, end);
  if (unwind_ != nullptr) emit_unwinding();
  if (exit_ != nullptr) enter(exit_);
  if (returns_value && lowering_.checks_unset && !lowering_.annex_d)
    check_result_at_exit(*result, end);
  if (holds_any_) hold_only(0);
  for (const Owned& owned : to_release_) {
    if (!routine_.is_main()) count_references(Runtime::release, owned.address, *owned.type);
  }
  if (returns_value) {
    builder_.CreateRet(from_stored(load_stored(slot(*result), *result->type), *result->type));
  } else {
    builder_.CreateRetVoid();
  }
}

void Emitter::enter(BasicBlock* block) {
  if (BasicBlock* present = builder_.GetInsertBlock(); present && !present->getTerminator())
    builder_.CreateBr(block);
  block->insertInto(&function_);
  builder_.SetInsertPoint(block);
}

// What follows a jump can be reached only by a label, but it needs a block all the same.
void Emitter::jump(BasicBlock* target) {
  builder_.CreateBr(target);
  enter(new_block("unreachable"));
}

void Emitter::only_if(Value* condition, const Twine& name, llvm::function_ref<void()> body) {
  BasicBlock* then = new_block(name);
  BasicBlock* end = new_block(name + ".end");
  builder_.CreateCondBr(condition, then, end);
  enter(then);
  body();
  enter(end);
}

void Emitter::at(Span span) {
  if (lowering_.debug)
    builder_.SetCurrentDebugLocation(lowering_.debug->location(span.begin, function_));
}

Emitter::Inside::Inside(Emitter& emitter, const Expr& expression) {
  if (!emitter.lowering_.options.locations) return;
  builder_ = &emitter.builder_;
  outer_ = builder_->getCurrentDebugLocation();
  emitter.at(expression.span);
}

Emitter::Inside::~Inside() {
  if (builder_ != nullptr) builder_->SetCurrentDebugLocation(outer_);
}

llvm::AllocaInst* Emitter::allocate(llvm::Type* type, const Twine& name) {
  const llvm::DataLayout& layout = lowering_.module.getDataLayout();
  const llvm::Align alignment =
      type->isAggregateType() ? llvm::Align(8) : layout.getABITypeAlign(type);
  frame_bytes_ += layout.getTypeAllocSize(type) + 16;
  return new llvm::AllocaInst(type, 0, nullptr, alignment, name, entry_);
}

Value* Emitter::temporary(const Type& type) {
  llvm::SmallVector<Value*, 2>& idle = idle_temporaries_[&type];
  if (idle.empty()) {
    idle.push_back(allocate(types_.in_memory(type), "temporary"));
    if (type.managed) {
      llvm::IRBuilder<>(entry_).CreateMemSet(idle.back(), builder_.getInt8(0), type.size,
                                             llvm::Align());
      to_release_.push_back({idle.back(), &type});
    }
  }
  busy_temporaries_.push_back({idle.pop_back_val(), &type});
  return busy_temporaries_.back().address;
}

void Emitter::release_shared_temporaries(std::size_t first) {
  for (Temporary& each : llvm::drop_begin(busy_temporaries_, first)) {
    if (std::exchange(each.shares, false))
      count_references(Runtime::release, each.address, *each.type);
  }
}

llvm::LoadInst* Emitter::load(llvm::Type* type, Value* address, Memory memory, const Twine& name) {
  llvm::LoadInst* result = builder_.CreateAlignedLoad(type, address, types_.alignment(type), name);
  if (llvm::MDNode* tag = types_.alias_tag(memory))
    result->setMetadata(llvm::LLVMContext::MD_tbaa, tag);
  return result;
}

void Emitter::store(Value* value, Value* address, Memory memory) {
  llvm::StoreInst* result =
      builder_.CreateAlignedStore(value, address, types_.alignment(value->getType()));
  if (llvm::MDNode* tag = types_.alias_tag(memory))
    result->setMetadata(llvm::LLVMContext::MD_tbaa, tag);
}

Value* Emitter::offset(Value* address, std::int64_t bytes, const Twine& name) {
  return bytes == 0
             ? address
             : builder_.CreateGEP(builder_.getInt8Ty(), address, number(bytes), name, bytes > 0);
}

llvm::CallInst* Emitter::call_runtime(Runtime function, llvm::ArrayRef<Value*> arguments, Span span,
                                      bool stops_on_io_error) {
  const RuntimeLibrary::Entry entry = lowering_.runtime.find(function);
  llvm::SmallVector<Value*, 8> all(arguments);
  if (entry.takes_site)
    all.push_back(number(stops_on_io_error ? lowering_.site(span) : -lowering_.site(span)));
  return builder_.CreateCall(entry.function, all);
}

}  // namespace duet::codegen
