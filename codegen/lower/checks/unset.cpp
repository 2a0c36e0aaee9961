// The check for variables that are read before they are set. Normally those read as zero. With
// --check-unset, and in the ISO mode, a new variable is filled with a pattern of bytes instead, and
// a load that finds the pattern stops the program.
//
// A program may also compute a value that equals the pattern. It then sets a flag, one for each
// size of value, after which the pattern passes. So the check may miss an error, but never invents
// one.
//
// A scalar that only one routine can reach needs no pattern. It has a boolean that says whether it
// is set, and the optimiser can mostly work that out, and remove the check.
#include <fmt/format.h>

#include "codegen/lower/emitter.h"

namespace duet::codegen {
namespace {

bool may_equal_pattern(const Type& type) {
  return type.is_ordinal() || type.is(TypeKind::Real) || type.is(TypeKind::Set);
}

llvm::APInt unset_pattern(unsigned bits) {
  return llvm::APInt::getSplat(bits, llvm::APInt(8, runtime::kUndefinedByte));
}

// As it would be written in full, with the record of a `with` in front of its field.
std::string spell(const Expr& source, const Sources& sources) {
  constexpr std::size_t kMaxIndexLength = 40;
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
  std::string start = spell(*whole, sources);
  if (const auto* part = place.as<sema::FieldAccess>())
    return fmt::format("{}.{}", start, part->field->spelling);
  const auto* element = place.as<sema::Element>();
  if (element == nullptr) return start;
  const std::string_view index = sources.text(element->index->span);
  const bool was_written = element->index->span.begin > place.span.begin &&
                           index.size() <= kMaxIndexLength && index.find('\n') == index.npos;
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

// ---- Filling

// Call before the variable is first stored to.
void Emitter::track_whether_set(const sema::Variable& variable) {
  const Type& type = *variable.type;
  const bool may_be_cast = module_.program.has_type_punning && !module_.checks_annex_d;
  if (!module_.checks_unset || may_be_cast || variable.address_taken || variable.by_reference ||
      !(type.is_ordinal() || type.is(TypeKind::Real) || type.is(TypeKind::Pointer)))
    return;
  if (variable.role == sema::Role::Parameter && !type.is(TypeKind::Pointer)) {
    set_flags_[emit_slot(variable)] = nullptr;  // it is always set
  } else if (variable.role == sema::Role::Declared && !variable.captured &&
             variable.initial_value == nullptr && variable.mentioned) {
    set_flags_[emit_slot(variable)] =
        create_alloca(builder_.getInt1Ty(), variable.spelling + Twine(".is_set"));
  }
}

// Returns whether the address is that of a variable that is tracked.
bool Emitter::note_whether_set(Value* address, bool is_set) {
  const auto found = set_flags_.find(address);
  if (found == set_flags_.end()) return false;
  if (found->second != nullptr)
    store(builder_.getInt1(is_set), found->second, AliasClass::Internal);
  return true;
}

// Gives a new variable its first contents. Its counted references are always empty.
void Emitter::initialise(Value* address, const Type& type) {
  if (!module_.checks_unset) {
    zero_fill(address, type);
    return emit_event(Event::Unset, type.size, address);
  }
  undefine(address, type.size);
  if (type.managed) call_runtime(Runtime::clear, {address, constants_.layout_of(type)});
}

// A global is zero from the start.
void Emitter::initialise_global(const sema::Variable& variable) {
  if (variable.role != sema::Role::Declared || variable.initial_value != nullptr) return;
  if (module_.checks_unset) return initialise(emit_slot(variable), *variable.type);
  emit_event(Event::Unset, variable.type->size, emit_slot(variable));
}

void Emitter::undefine(Value* address, std::uint64_t bytes) {
  if (note_whether_set(address, false)) {
    // Nothing will look at its bytes.
  } else if (bytes <= 8 && llvm::has_single_bit(bytes)) {
    llvm::Constant* pattern = builder_.getInt(unset_pattern(8 * bytes));
    module_.alias_tags.tag(*builder_.CreateAlignedStore(pattern, address, llvm::Align()),
                           AliasClass::Any);
  } else {
    module_.alias_tags.tag(
        *builder_.CreateMemSet(address, builder_.getInt8(runtime::kUndefinedByte), bytes,
                               llvm::Align()),
        AliasClass::Any);
  }
  emit_event(Event::Unset, bytes, address);
}

// Changing one word of a set would go round both the check of its load and the note of its store.
bool Emitter::needs_whole_stores() const { return module_.checks_unset; }

// A short string that is still unset has to stay so when its length is cut.
Value* Emitter::keep_unset_length(Value* address, const Type& type, Value* length,
                                  Value* otherwise) {
  if (!module_.checks_unset) return otherwise;
  return builder_.CreateSelect(emit_is_unset_string(address, type), length, otherwise);
}

// ---- Checking

bool Emitter::may_be_undefined(const Expr& node) const {
  const Expr& place = sema::without_alias(node);
  if (!module_.checks_unset || place.type->closure || !sema::is_variable(place)) return false;
  if (const auto* use = place.as<sema::VarRef>()) {
    const sema::Variable& variable = *use->variable;
    return !induction_ranges_.contains(&variable) &&
           (variable.role == sema::Role::Declared || variable.role == sema::Role::Result ||
            variable.type->is(TypeKind::Pointer) || variable.by_reference ||
            !variable.type->is_scalar());
  }
  // In the standard, variants with no tag are the way to see one type's bytes as another's, and any
  // bytes may turn up.
  for (const Expr* part = &place; module_.checks_annex_d && part; part = sema::whole_of(*part)) {
    part = &sema::without_alias(*part);
    const auto* access = part->as<sema::FieldAccess>();
    for (const auto* in = access ? access->field->variant : nullptr; in; in = in->part->parent) {
      if (in->part->tag == nullptr) return false;
    }
  }
  return true;
}

// Of a set, only the first word counts.
Value* Emitter::emit_has_pattern(Value* raw) {
  if (raw->getType()->isVectorTy()) raw = builder_.CreateExtractElement(raw, std::uint64_t{0});
  const unsigned bits = module_.ir.getDataLayout().getTypeSizeInBits(raw->getType());
  Value* as_integer = builder_.CreateBitOrPointerCast(raw, builder_.getIntNTy(bits));
  return builder_.CreateICmpEQ(as_integer, builder_.getInt(unset_pattern(bits)), "undefined");
}

// No short string that has a value starts with up to eight bytes of the pattern.
Value* Emitter::emit_is_unset_string(Value* address, const Type& type) {
  const unsigned bits = 8 * llvm::bit_floor(std::min<std::uint64_t>(type.size, 8));
  return emit_has_pattern(
      builder_.CreateAlignedLoad(builder_.getIntNTy(bits), address, llvm::Align()));
}

// If the value has the pattern, `act` is given whether it counts as defined all the same.
void Emitter::if_has_pattern(Value* raw, const Type& type, llvm::function_ref<void(Value*)> act) {
  emit_if_rarely(emit_has_pattern(raw), "suspect", [&] {
    if (type.is(TypeKind::Boolean)) return act(builder_.getFalse());
    // The runtime sets the flags too, in functions that are said to change nothing of the
    // program's.
    llvm::LoadInst* flag = load(builder_.getInt8Ty(), defined_flag(type), AliasClass::Any);
    flag->setVolatile(true);
    act(builder_.CreateIsNotNull(flag));
  });
}

void Emitter::require_defined(Value* is_defined, const Expr& node) {
  check(is_defined, "defined", [&] {
    call_runtime(Runtime::fail_undefined,
                 constants_.c_string(name_in_message(node, module_.sources)), node.span);
  });
}

// Of a scalar that has been loaded.
void Emitter::check_defined(const Expr& node, Value* raw) {
  if (!may_be_undefined(node)) return;
  if (Value* flag = set_flags_.lookup(llvm::getLoadStorePointerOperand(raw)))
    return require_defined(load(builder_.getInt1Ty(), flag, AliasClass::Internal, "is_set"), node);
  if_has_pattern(raw, *node.type, [&](Value* is_defined) { require_defined(is_defined, node); });
  passed_pattern_check_.insert(raw);
}

// Of a set or a short string that is used where it lies.
void Emitter::check_defined_at(const Expr& node, Value* address) {
  if (node.type->is(TypeKind::Set) && may_be_undefined(node))
    check_defined(node, load_raw(address, *node.type));
  if (node.type->is(TypeKind::ShortString) && module_.checks_unset)
    require_defined(builder_.CreateNot(emit_is_unset_string(address, *node.type)), node);
}

void Emitter::check_chars_defined(const Expr& array, const StringView& string) {
  if (!may_be_undefined(array)) return;
  Value* is_defined = call_runtime(Runtime::is_defined, {string.text, string.length});
  require_defined(builder_.CreateIsNotNull(is_defined), array);
}

// Outside the standard it is no error to end a function with no result, but only to use that
// result. So the function leaves a flag for its caller.
void Emitter::note_result_defined() {
  if (!module_.checks_unset || module_.checks_annex_d) return;
  const Type& type = *routine_.result->type;
  Value* raw = load_raw(emit_slot(*routine_.result), type);
  store(builder_.getTrue(), result_flag(), AliasClass::Any);
  if_has_pattern(raw, type,
                 [&](Value* is_defined) { store(is_defined, result_flag(), AliasClass::Any); });
}

void Emitter::check_result_defined(const sema::Call& call) {
  if (module_.checks_unset && !module_.checks_annex_d)
    require_defined(load(builder_.getInt1Ty(), result_flag(), AliasClass::Any), call);
}

// ---- Values that happen to equal the pattern

llvm::GlobalVariable* ModuleEmitter::defined_flags() {
  return internal_global("defined_flags", types.bytes(runtime::kDefinedFlags));
}

// The flags with their initial values, or null if there is no check.
llvm::Constant* ModuleEmitter::finish_defined_flags() {
  if (!checks_unset) return constants.null();
  defined_flags()->setInitializer(llvm::ConstantDataArray::get(context, initial_defined_flags_));
  return defined_flags();
}

void ModuleEmitter::note_constant_bytes(std::string_view bytes) {
  for (int i = 0; checks_unset && i < runtime::kDefinedFlags; ++i) {
    const std::string pattern(std::size_t{1} << i, static_cast<char>(runtime::kUndefinedByte));
    if (bytes.find(pattern) != std::string_view::npos) initial_defined_flags_[i] = 1;
  }
}

Value* Emitter::defined_flag(const Type& type) {
  return add_offset(module_.defined_flags(), llvm::Log2_64(type.is(TypeKind::Set) ? 4 : type.size));
}

// Call with each value that the program stores.
void Emitter::note_defined(Value* raw, const Type& type) {
  if (!module_.checks_unset || !may_equal_pattern(type) || type.is(TypeKind::Boolean)) return;
  // Had this value been the pattern, the flag would be set already.
  if (passed_pattern_check_.contains(raw)) return;
  if (type.is_ordinal() && module_.checks_annex_d) {
    const llvm::APInt bits = unset_pattern(8 * type.size);
    const Int value = type.is_signed() ? Int{bits.getSExtValue()} : Int{bits.getZExtValue()};
    if (!type.range.contains(value)) return;
  }
  Value* matches = emit_has_pattern(raw);
  if (matches == builder_.getFalse()) return;
  emit_if_rarely(matches, "lookalike",
                 [&] { store(builder_.getInt8(1), defined_flag(type), AliasClass::Any); });
}

// A char can go into a string without being stored as a char.
void Emitter::note_char_defined(const Expr& node, Value* value) {
  if (node.type->is(TypeKind::Char)) note_defined(value, *node.type);
}

// With type punning, any bytes of a stored value may be read as a value of another size.
void Emitter::note_bytes_defined(Value* address, const Type& type) {
  if (module_.checks_unset && !module_.checks_annex_d && module_.program.has_type_punning &&
      may_equal_pattern(type))
    call_runtime(Runtime::note_defined, {address, int64(type.size)});
}

}  // namespace duet::codegen
