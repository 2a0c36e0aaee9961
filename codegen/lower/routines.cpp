// Activation records (Dragon Book, 7.2 and 7.3): a routine's prologue and epilogue, the slots of
// its variables, and the static links by which it reaches those of enclosing routines.
//
// Each local variable has a stack slot of its own, which LLVM can promote to a register. The
// exceptions are those that nested routines use. They lie together in one struct, the frame, whose
// address is the static link of those routines. A frame starts with its routine's own static link.
#include "codegen/lower/emitter.h"

namespace duet::codegen {

// entry:  allocate the variables, receive the parameters, initialise the locals
//         the body
// exit:   release what the variables hold, and return the result
//         the blocks that report failed checks
void Emitter::emit_routine() {
  entry_ = new_block("entry");
  start_block(entry_);
  allocate_variables();
  for (const sema::Variable* variable : routine_.variables) track_whether_set(*variable);
  describe_variables();

  // The entry block stays open for the temporaries that the body will need.
  BasicBlock* body = BasicBlock::Create(module_.context, "begin", &function_);
  builder_.SetInsertPoint(body);
  set_stack_limit();
  receive_parameters();
  initialise_variables();
  announce_frame();
  emit_statement(*routine_.body);
  emit_epilogue();
  DUET_ASSERT(loops_.empty() && induction_ranges_.empty());
  for (BasicBlock* failure : failure_blocks_) failure->moveBefore(function_.end());

  entry_->splice(entry_->end(), body);
  entry_->replaceSuccessorsPhiUsesWith(body, entry_);
  body->eraseFromParent();
  module_.note_stack_use(stack_bytes_);
}

void Emitter::allocate_variables() {
  if (takes_static_link(routine_)) {
    static_link_ = function_.getArg(function_.arg_size() - 1);
    static_link_->setName("static_link");
  }
  llvm::StructType* frame_type = module_.frame_type(routine_);
  if (frame_type != nullptr) {
    frame_ = create_alloca(frame_type, "frame");
    if (routine_.is_nested()) store(static_link_, frame_, AliasClass::Pointer);
  }
  for (const sema::Variable* variable : routine_.variables) {
    if (variable->is_static()) continue;
    tracks_references_ |= module_.references.is_tracked(*variable);
    const unsigned index = module_.index_in_frame(*variable);
    const llvm::StringRef name = variable == routine_.result ? "result" : variable->spelling;
    slots_[variable] = index > 0 ? builder_.CreateStructGEP(frame_type, frame_, index, name)
                                 : create_alloca(module_.slot_type(*variable), name);
    if (index > 0) module_.alias_tags.note_address(variable, slots_[variable]);
  }
}

// They come in the order of TypeLowering::function_type.
void Emitter::receive_parameters() {
  llvm::Argument* argument = function_.arg_begin();
  const auto next = [&](const Twine& name) {
    argument->setName(name + ".in");
    return argument++;
  };
  if (const sema::Variable* result = routine_.result; result != nullptr && is_indirect(*result)) {
    argument->addAttr(llvm::Attribute::NoAlias);
    Value* address = next("result");
    store(address, emit_slot(*result), AliasClass::Pointer);
    count_references(Runtime::release, address, *result->type);
    initialise(address, *result->type);
  }
  for (const sema::Variable* parameter : routine_.parameters) {
    Value* incoming = next(parameter->spelling);
    for (const Type* level = parameter->type; level->is(TypeKind::OpenArray);
         level = level->element) {
      for (const sema::Variable* bound : {level->low_bound, level->high_bound}) {
        if (bound == nullptr) continue;
        Value* value = next(bound->spelling);
        store_scalar(value, emit_slot(*bound), *bound->type);
      }
    }
    receive_parameter(*parameter, incoming);
  }
  DUET_ASSERT(argument + (static_link_ != nullptr ? 1 : 0) == function_.arg_end());
}

// A structured value comes as its address, and it is the callee that copies it.
void Emitter::receive_parameter(const sema::Variable& parameter, Value* incoming) {
  const Type& type = *parameter.type;
  if (parameter.by_reference) {
    if (module_.references.is_copied(parameter))
      incoming = copy_to_stack(incoming, type, parameter.span);
    return bind_reference(parameter, incoming);
  }
  Value* slot = emit_slot(parameter);
  if (type.is_scalar() || is_counted_pointer(type)) {
    store_scalar(incoming, slot, type);
  } else if (type.is(TypeKind::ShortString)) {
    initialise(slot, type);
    store_short_string(load_string(incoming, type), slot, type, int64(0));
  } else {
    copy_bytes(slot, incoming, int64(type.size));
  }
  retain_until_exit(slot, type);
}

void Emitter::initialise_variables() {
  for (const sema::Variable* variable : routine_.variables) {
    if (variable->is_static()) {
      initialise_global(*variable);
    } else if (variable->role != sema::Role::Parameter && variable->role != sema::Role::Bound &&
               !is_indirect(*variable)) {
      const Type& type = *variable->type;
      Value* slot = emit_slot(*variable);
      initialise(slot, type);
      if (variable->initial_value != nullptr)
        store_rvalue(emit_rvalue(*variable->initial_value, type), slot, type, variable->span);
      if (type.managed) cleanups_.push_back({slot, &type});
    }
  }
}

// A routine has one exit, so its cleanups are emitted once.
void Emitter::emit_epilogue() {
  const Span end = final_end_of(routine_);
  const sema::Variable* result = routine_.result;
  const bool returns_value = result != nullptr && !is_indirect(*result);
  set_location(end);
  if (returns_value) check_result_set(end);
  emit_landing_pad();
  if (exit_ != nullptr) start_block(exit_);
  announce_step(end);
  if (returns_value) note_result_defined();
  restore_shadow_stack(0);
  if (!routine_.is_main()) {
    for (const auto& [address, type] : cleanups_)
      count_references(Runtime::release, address, *type);
  }
  emit_event(Event::Leave);
  if (returns_value) {
    builder_.CreateRet(load_scalar(emit_slot(*result), *result->type, "result.value"));
  } else {
    builder_.CreateRetVoid();
  }
}

// ---- Access to variables

// The address of a global, of a local, or of a member of an enclosing routine's frame.
Value* Emitter::emit_slot(const sema::Variable& variable) {
  Value* slot = variable.is_static() ? module_.global(variable) : slots_.lookup(&variable);
  if (slot != nullptr) return slot;
  const unsigned index = module_.index_in_frame(variable);
  DUET_ASSERT(index > 0);
  slot = builder_.CreateStructGEP(module_.frame_type(*variable.owner), emit_frame(*variable.owner),
                                  index, variable.spelling);
  module_.alias_tags.note_address(&variable, slot);
  return slot;
}

// The frame of this routine or of one that encloses it: one static link for each level outwards.
Value* Emitter::emit_frame(const sema::Routine& routine) {
  if (&routine == &routine_) return frame_;
  Value* frame = static_link_;
  for (const sema::Routine* outer = routine_.parent; outer != &routine; outer = outer->parent) {
    DUET_ASSERT(outer->is_nested());
    frame = load_pointer(frame, outer->parent->spelling + Twine(".frame"));
  }
  return frame;
}

// What a call of `callee` from here passes. The main block's variables are global and need no link.
Value* Emitter::emit_static_link(const sema::Routine& callee) {
  return callee.is_nested() ? emit_frame(*callee.parent) : constants_.null();
}

}  // namespace duet::codegen
