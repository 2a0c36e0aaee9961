// The tools that all of lowering uses: basic blocks, loads and stores, and temporaries.
#include "codegen/lower/emitter.h"

namespace duet::codegen {

Emitter::Emitter(ModuleEmitter& module, const sema::Routine& routine)
    : module_(module),
      types_(module.types),
      constants_(module.constants),
      pascal_(module.program.types),
      routine_(routine),
      function_(*module.function(routine)),
      builder_(module.context) {}

// ---- Basic blocks

void Emitter::start_block(BasicBlock* block) {
  if (BasicBlock* current = builder_.GetInsertBlock(); current && !current->getTerminator())
    builder_.CreateBr(block);
  block->insertInto(&function_);
  builder_.SetInsertPoint(block);
}

// What follows a jump can be reached only by a label, but it needs a block all the same.
void Emitter::emit_jump(BasicBlock* target) {
  builder_.CreateBr(target);
  start_block(new_block("unreachable"));
}

void Emitter::emit_if_then(Value* condition, const Twine& name, Emit then_part) {
  BasicBlock* then = new_block(name);
  BasicBlock* end = new_block(name + ".end");
  builder_.CreateCondBr(condition, then, end);
  start_block(then);
  then_part();
  start_block(end);
}

// The same, with a hint that keeps the then-part out of the way of the usual path.
void Emitter::emit_if_rarely(Value* condition, const Twine& name, Emit then_part) {
  BasicBlock* test = builder_.GetInsertBlock();
  emit_if_then(condition, name, then_part);
  if (!module_.gives_hints) return;
  test->getTerminator()->setMetadata(
      llvm::LLVMContext::MD_prof, llvm::MDBuilder(module_.context).createUnlikelyBranchWeights());
}

// ---- Memory

// In the entry block, where it is made once for each call and can be promoted to a register.
llvm::AllocaInst* Emitter::create_alloca(llvm::Type* type, const Twine& name) {
  const llvm::DataLayout& layout = module_.ir.getDataLayout();
  const llvm::Align alignment =
      type->isAggregateType() ? llvm::Align(8) : layout.getABITypeAlign(type);
  stack_bytes_ += layout.getTypeAllocSize(type) + 16;
  return new llvm::AllocaInst(type, 0, nullptr, alignment, name, entry_);
}

Value* Emitter::add_offset(Value* address, Int bytes, const Twine& name) {
  if (bytes == 0) return address;
  return builder_.CreateGEP(builder_.getInt8Ty(), address, int64(bytes), name, bytes > 0);
}

llvm::LoadInst* Emitter::load(llvm::Type* type, Value* address, AliasClass alias_class,
                              const Twine& name, const Expr* place) {
  llvm::LoadInst* load = builder_.CreateAlignedLoad(type, address, types_.alignment(type), name);
  module_.alias_tags.tag(*load, alias_class, place);
  return load;
}

void Emitter::store(Value* value, Value* address, AliasClass alias_class, const Expr* place) {
  module_.alias_tags.tag(
      *builder_.CreateAlignedStore(value, address, types_.alignment(value->getType())), alias_class,
      place);
}

Value* Emitter::load_raw(Value* address, const Type& type, const Twine& name, const Expr* place) {
  llvm::Type* raw = type.is(TypeKind::Boolean) ? builder_.getInt8Ty() : types_.in_register(type);
  return load(raw, address, alias_class_of(type), name, place);
}

Value* Emitter::from_raw(Value* raw, const Type& type) {
  return type.is(TypeKind::Boolean) ? builder_.CreateIsNotNull(raw, "is_true") : raw;
}

void Emitter::store_scalar(Value* value, Value* address, const Type& type, const Expr* place) {
  if (type.is(TypeKind::Boolean)) value = builder_.CreateZExt(value, builder_.getInt8Ty(), "byte");
  if (!note_whether_set(address, true)) note_defined(value, type);
  store(value, address, alias_class_of(type), place);
  note_bytes_defined(address, type);
}

void Emitter::copy_bytes(Value* target, Value* source, Value* count) {
  module_.alias_tags.tag(
      *builder_.CreateMemCpy(target, llvm::Align(), source, llvm::Align(), count), AliasClass::Any);
}

// ---- Temporaries, which later statements use again, and reference counts

Value* Emitter::new_temporary(const Type& type, bool shares_references) {
  llvm::SmallVector<Value*, 2>& pool = free_temporaries_[&type];
  if (pool.empty()) {
    pool.push_back(create_alloca(types_.in_memory(type), "temporary"));
    if (type.managed) {
      llvm::IRBuilder<>(entry_).CreateMemSet(pool.back(), builder_.getInt8(0), type.size,
                                             llvm::Align());
      cleanups_.push_back({pool.back(), &type});
    }
  }
  live_temporaries_.push_back({pool.pop_back_val(), &type, shares_references && type.managed});
  return live_temporaries_.back().address;
}

void Emitter::release_shared_temporaries(std::size_t first) {
  for (Temporary& each : llvm::drop_begin(live_temporaries_, first)) {
    if (std::exchange(each.shares_references, false))
      count_references(Runtime::release, each.address, *each.type);
  }
}

void Emitter::free_temporaries(std::size_t first) {
  release_shared_temporaries(first);
  for (; live_temporaries_.size() > first; live_temporaries_.pop_back())
    free_temporaries_[live_temporaries_.back().type].push_back(live_temporaries_.back().address);
}

void Emitter::count_references(Runtime action, Value* address, const Type& type) {
  if (!type.managed) return;
  const Type* unit = &type;
  while (unit->is(TypeKind::OpenArray)) unit = unit->element;
  Value* count =
      unit == &type ? int64(1) : builder_.CreateUDiv(emit_size_of(type), int64(unit->size));
  call_runtime(action, {address, constants_.layout_of(*unit), count});
}

void Emitter::retain_until_exit(Value* address, const Type& type) {
  count_references(Runtime::retain, address, type);
  if (type.managed) cleanups_.push_back({address, &type});
}

}  // namespace duet::codegen
