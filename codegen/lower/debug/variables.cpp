// Tells the debugger where a routine's variables are, and which source each instruction comes from.
#include <llvm/ADT/StringSet.h>

#include "codegen/lower/emitter.h"
#include "sema/walk.h"

namespace duet::codegen {
namespace {

// Where an expression is said to be. `a + b` and `a[i]` are at the operator and the bracket, which
// keeps their instructions apart from those of `a`.
Offset anchor_of(const Expr& node, const Sources& sources) {
  const Expr* first = nullptr;
  sema::for_each_child(node, [&](const Expr& child) { first = first != nullptr ? first : &child; });
  if (first == nullptr || node.as<sema::Call>() || node.as<sema::RuntimeCall>() ||
      !node.span.contains(first->span))
    return node.span.begin;
  if (first->span == node.span) return anchor_of(*first, sources);
  const std::string_view before = sources.text({node.span.begin, first->span.begin});
  const std::size_t gap =
      sources.text({first->span.end, node.span.end}).find_first_not_of(") \t\r\n");
  const bool is_infix = before.find_first_not_of("( ") == before.npos && gap != before.npos;
  return is_infix ? first->span.end + gap : node.span.begin;
}

}  // namespace

// Those of this routine, and those of enclosing routines that the static links lead to.
void Emitter::describe_variables() {
  if (!module_.options.debug_info) return;
  Value* saved_link = routine_.is_nested() ? create_alloca(types_.pointer, "link") : nullptr;
  if (saved_link != nullptr) store(static_link_, saved_link, AliasClass::Pointer);
  const llvm::DataLayout& layout = module_.ir.getDataLayout();
  llvm::StringSet<> seen;
  llvm::SmallVector<std::uint64_t> links;
  for (const sema::Routine* owner = &routine_; owner != nullptr; owner = owner->parent) {
    const bool is_own = owner == &routine_;
    for (const sema::Variable* variable : owner->variables) {
      const unsigned index = module_.index_in_frame(*variable);
      Value* storage = index == 0 ? slots_.lookup(variable) : is_own ? frame_ : saved_link;
      if (storage == nullptr || (!seen.insert(variable->spelling).second && !is_own)) continue;
      llvm::SmallVector<std::uint64_t> offsets = links;
      offsets.push_back(0);
      if (index > 0)
        offsets.back() =
            layout.getStructLayout(module_.frame_type(*owner))->getElementOffset(index);
      // An open array is shown as the pointer that it is.
      if (is_indirect(*variable) && !variable->type->is(TypeKind::OpenArray)) offsets.push_back(0);
      module_.debug->describe(*variable, storage, offsets, is_own, *entry_);
    }
    links.push_back(0);
  }
}

void Emitter::set_location(Span span) {
  if (module_.options.locates_statements())
    builder_.SetCurrentDebugLocation(module_.debug->location(span.begin, function_));
}

// The inliner adds to this the places of the calls that it removes. Two calls that are alike must
// not be merged into one, which would have neither's place.
void Emitter::locate_call(llvm::CallInst& call, Span span) {
  if (!module_.options.lists_callers()) return;
  call.setCannotMerge();
  if (!call.getDebugLoc()) call.setDebugLoc(module_.debug->location(span.begin, function_));
}

Emitter::LocationScope::LocationScope(Emitter& emitter, const Expr& expression) {
  if (!emitter.module_.options.locations) return;
  builder_ = &emitter.builder_;
  outer_ = builder_->getCurrentDebugLocation();
  const Offset anchor = anchor_of(expression, emitter.module_.sources);
  emitter.set_location({anchor, anchor});
}

Emitter::LocationScope::~LocationScope() {
  if (builder_ != nullptr) builder_->SetCurrentDebugLocation(outer_);
}

}  // namespace duet::codegen
