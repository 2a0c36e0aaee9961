// Emits the events of events.h, from which `duet step` draws its pictures.
#include "codegen/lower/emitter.h"

namespace duet::codegen {
namespace {

std::uint64_t as_subject(const void* object) { return reinterpret_cast<std::uintptr_t>(object); }

}  // namespace

void Emitter::emit_event(Event event, std::uint64_t subject, Value* first, Value* second) {
  if (!module_.options.events) return;
  llvm::Type* word = builder_.getInt64Ty();
  const llvm::FunctionCallee report = module_.ir.getOrInsertFunction(
      kEventFunction, builder_.getVoidTy(), word, word, types_.pointer, types_.pointer);
  builder_.CreateCall(report, {int64(static_cast<int>(event)), int64(subject),
                               first != nullptr ? first : constants_.null(),
                               second != nullptr ? second : constants_.null()});
}

void Emitter::announce_frame() {
  if (!module_.options.events) return;
  emit_event(Event::Enter, as_subject(&routine_), frame_, static_link_);
  for (const sema::Variable* variable : routine_.variables) {
    if (variable->role != sema::Role::Hidden && variable->role != sema::Role::PredefinedFile &&
        (!variable->is_static() || module_.global(*variable) != nullptr))
      emit_event(Event::Declare, as_subject(variable), emit_slot(*variable));
  }
}

// `while` and `repeat` announce each test of their condition instead.
void Emitter::announce_statement(const sema::Stmt& node) {
  if (module_.written_statements.contains(&node) && !node.as<sema::While>() &&
      !node.as<sema::Repeat>())
    announce_step(node.span);
}

void Emitter::announce_new(const Type& type, Value* variable, Value* pointer) {
  emit_event(Event::New, as_subject(&type), variable, pointer);
}

}  // namespace duet::codegen
