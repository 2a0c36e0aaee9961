// Variables that have not been given a value. Normally they read as zero. With --check-unset, and
// in the ISO mode, they are filled with a pattern instead, and a read that finds it stops the
// program.
#include <fmt/core.h>

#include "codegen/emitter.h"

namespace duet::codegen {
namespace {

// With no checks, a variable above this size is not worth the time to clear.
constexpr std::uint64_t kLargestAlwaysCleared = 1024;

// Above this size the runtime has a quicker way.
constexpr std::uint64_t kLargestClearedInLine = 1 << 20;

llvm::APInt pattern(unsigned bits) {
  return llvm::APInt::getSplat(bits, llvm::APInt(8, runtime::kUndefinedByte));
}

// As it would be written in full, with the record of a `with` in front of its field.
std::string spell(const Expr& source, const Sources& sources) {
  constexpr std::size_t kLongestIndex = 40;
  const Expr& place = sema::without_alias(source);
  if (const auto* use = place.as<sema::VarRef>()) return std::string(use->variable->spelling);
  if (const auto* call = place.as<sema::Call>()) return spell(*call->callee, sources);
  if (const auto* value = place.as<sema::RoutineValue>())
    return std::string(value->routine->spelling);
  if (const auto* target = place.as<sema::Dereference>())
    return spell(*target->pointer, sources) + '^';
  if (const auto* buffer = place.as<sema::Buffer>()) return spell(*buffer->file, sources) + '^';
  const Expr* whole = sema::whole_of(place);
  if (whole == nullptr) return "...";
  const std::string start = spell(*whole, sources);
  if (const auto* part = place.as<sema::FieldAccess>())
    return fmt::format("{}.{}", start, part->field->spelling);
  const auto* element = place.as<sema::Element>();
  if (element == nullptr) return start;
  const std::string_view index = sources.text(element->index->span);
  const bool was_written = element->index->span.begin > place.span.begin &&
                           index.size() <= kLongestIndex && index.find('\n') == index.npos;
  return fmt::format("{}[{}]", start, was_written ? index : "...");
}

std::string name_in_message(const Expr& source, const Sources& sources) {
  const Expr& place = sema::without_alias(source);
  const auto* use = place.as<sema::VarRef>();
  const bool is_result =
      place.as<sema::Call>() || (use && use->variable->role == sema::Role::Result);
  return fmt::format("{}'{}'", is_result ? "the result of " : "", spell(place, sources));
}

}  // namespace

// Gives a new variable its first contents. Its counted references are always empty.
void Emitter::initialise(Value* address, const Type& type) {
  if (!lowering_.checks_unset) return clear(address, type);
  undefine(address, type.size);
  if (type.managed) call_runtime(Runtime::clear, {address, types_.layout(type)}, {});
}

// LLVM may delete code that depends on memory that was never written, so something always is.
void Emitter::clear(Value* address, const Type& type) {
  if (type.is_scalar() || is_handle(type)) {
    store_scalar(llvm::Constant::getNullValue(types_.in_register(type)), address, type);
  } else if (!lowering_.options.checks && !type.managed && type.size > kLargestAlwaysCleared) {
    call_runtime(Runtime::leave_unset, {address}, {});
  } else if (type.size > kLargestClearedInLine) {
    call_runtime(Runtime::zero, {address, number(type.size)}, {});
  } else {
    builder_.CreateMemSet(address, builder_.getInt8(0), type.size, llvm::Align());
  }
}

void Emitter::undefine(Value* address, std::uint64_t bytes) {
  builder_.CreateMemSet(address, builder_.getInt8(runtime::kUndefinedByte), bytes, llvm::Align());
}

// Of a set, only the first word counts.
Value* Emitter::has_pattern(Value* stored) {
  if (stored->getType()->isVectorTy())
    stored = builder_.CreateExtractElement(stored, std::uint64_t{0});
  const unsigned bits = lowering_.module.getDataLayout().getTypeSizeInBits(stored->getType());
  Value* as_integer = builder_.CreateBitOrPointerCast(stored, builder_.getIntNTy(bits));
  return builder_.CreateICmpEQ(as_integer, builder_.getInt(pattern(bits)), "undefined");
}

// Says whether the program has computed a value of this type's size that has the pattern.
Value* Emitter::defined_flag(const Type& type) {
  return offset(lowering_.defined_flags(), llvm::Log2_64(type.is(TypeKind::Set) ? 4 : type.size));
}

// Calls `act` with whether the value is defined, but only if it may not be.
void Emitter::if_suspect(Value* stored, const Type& type, llvm::function_ref<void(Value*)> act) {
  only_if(has_pattern(stored), "suspect", [&] {
    if (type.is(TypeKind::Boolean)) return act(builder_.getFalse());
    // The runtime sets the flags too, in functions that are said to change nothing of the
    // program's.
    llvm::LoadInst* flag = load(builder_.getInt8Ty(), defined_flag(type), Memory::Any);
    flag->setVolatile(true);
    act(builder_.CreateIsNotNull(flag));
  });
}

void Emitter::require_defined(Value* is_defined, const Expr& place) {
  check(is_defined, "defined", [&] {
    call_runtime(Runtime::fail_undefined,
                 {types_.characters(name_in_message(place, lowering_.sources))}, place.span);
  });
}

void Emitter::check_defined(Value* stored, const Expr& place) {
  if (!may_be_undefined(place)) return;
  if_suspect(stored, *place.type, [&](Value* is_defined) { require_defined(is_defined, place); });
}

// No short string that has a value starts with up to eight bytes of the pattern.
Value* Emitter::is_unset_string(Value* address, const Type& type) {
  const unsigned bits = 8 * llvm::bit_floor(std::min<std::uint64_t>(type.size, 8));
  return has_pattern(builder_.CreateAlignedLoad(builder_.getIntNTy(bits), address, llvm::Align()));
}

void Emitter::check_string_defined(Value* address, const Expr& string) {
  if (!lowering_.checks_unset || !string.type->is(TypeKind::ShortString)) return;
  require_defined(builder_.CreateNot(is_unset_string(address, *string.type)), string);
}

// To the standard the error is to end without a result. Otherwise it is to use that result, and so
// the caller is told.
void Emitter::check_result_at_exit(const sema::Variable& result, Span end) {
  const Type& type = *result.type;
  Value* stored = load_stored(slot(result), type);
  if (lowering_.annex_d) {
    return if_suspect(stored, type, [&](Value* is_defined) {
      check(is_defined, "defined", Fault::NoResult, end);
    });
  }
  store(builder_.getTrue(), result_is_defined(), Memory::Any);
  if_suspect(stored, type,
             [&](Value* is_defined) { store(is_defined, result_is_defined(), Memory::Any); });
}

void Emitter::check_result_of(const sema::Call& call) {
  if (!lowering_.checks_unset || lowering_.annex_d) return;
  require_defined(load(builder_.getInt1Ty(), result_is_defined(), Memory::Any), call);
}

// Call with each value that the program makes, in case it looks undefined.
void Emitter::note_defined(Value* stored, const Type& type) {
  if (!lowering_.checks_unset || type.is(TypeKind::Boolean) ||
      !(type.is_ordinal() || type.is(TypeKind::Real) || type.is(TypeKind::Set)))
    return;
  if (type.is_ordinal() && lowering_.annex_d) {
    const llvm::APInt bits = pattern(8 * type.size);
    if (!type.range.contains(type.is_signed() ? Int{bits.getSExtValue()}
                                              : Int{bits.getZExtValue()}))
      return;
  }
  Value* matches = has_pattern(stored);
  if (matches == builder_.getFalse()) return;
  only_if(matches, "lookalike",
          [&] { store(builder_.getInt8(1), defined_flag(type), Memory::Any); });
}

bool Emitter::may_be_undefined(const Expr& source) const {
  const Expr& place = sema::without_alias(source);
  if (!lowering_.checks_unset || place.type->closure || !sema::is_variable(place)) return false;
  if (const auto* use = place.as<sema::VarRef>()) {
    const sema::Variable& variable = *use->variable;
    return !counters_.contains(&variable) &&
           (variable.role == sema::Role::Declared || variable.role == sema::Role::Result ||
            variable.type->is(TypeKind::Pointer) || variable.by_reference ||
            !variable.type->is_scalar());
  }
  // In the standard, variants with no tag are the way to see one type's bytes as another's, and any
  // may turn up.
  for (const Expr* part = &place; lowering_.annex_d && part; part = sema::whole_of(*part)) {
    part = &sema::without_alias(*part);
    const auto* selection = part->as<sema::FieldAccess>();
    for (const sema::Variant* in = selection ? selection->field->variant : nullptr; in;
         in = in->part->parent) {
      if (in->part->tag == nullptr) return false;
    }
  }
  return true;
}

}  // namespace duet::codegen
