// The errors of ISO 7185, Annex D that Free Pascal has no notion of: undefined values, inactive
// variants, and references that outlive what they refer to.
#include "codegen/emitter.h"

namespace duet::codegen {
namespace {

// The place itself, or the one that a `with` found for it.
const Expr& resolved(const Expr& place) {
  const auto* use = place.as<sema::Use>();
  return use != nullptr && use->variable->alias_of != nullptr ? resolved(*use->variable->alias_of)
                                                              : place;
}

// Can stop existing while the variable that it was found from goes on.
bool is_fragile(const Expr& place) {
  const auto* selection = place.as<sema::Selection>();
  const Expr* whole = sema::whole_of(place);
  return place.as<sema::Dereference>() || place.as<sema::Buffer>() ||
         (selection && selection->field->variant) ||
         (whole != nullptr && is_fragile(resolved(*whole)));
}

}  // namespace

void Emitter::undefine(Value* address, Value* bytes) {
  if (lowering_.annex_d)
    builder_.CreateMemSet(address, builder_.getInt8(runtime::kUndefinedByte), bytes, llvm::Align());
}

// Also gives the address of the flag which says that the program has computed such a value.
Value* Emitter::is_undefined_pattern(Value* stored, Value*& flag) {
  if (stored->getType()->isVectorTy())
    stored = builder_.CreateExtractElement(stored, std::uint64_t{0});
  const unsigned bits = lowering_.module.getDataLayout().getTypeSizeInBits(stored->getType());
  flag = offset(lowering_.defined_flags(), llvm::Log2_32(bits / 8));
  return builder_.CreateICmpEQ(
      builder_.CreateBitOrPointerCast(stored, builder_.getIntNTy(bits)),
      builder_.getInt(llvm::APInt::getSplat(bits, llvm::APInt(8, runtime::kUndefinedByte))),
      "undefined");
}

void Emitter::check_defined(Value* stored, Fault fault, Span span) {
  Value* flag = nullptr;
  only_if(is_undefined_pattern(stored, flag), "suspect", [&] {
    check(builder_.CreateIsNotNull(load(builder_.getInt8Ty(), flag, Memory::Any)), "defined", fault,
          span);
  });
}

void Emitter::note_defined(Value* stored, const Type& type) {
  if (!lowering_.annex_d ||
      !(type.is_ordinal() || type.is(TypeKind::Real) || type.is(TypeKind::Set)))
    return;
  if (type.is_ordinal()) {
    const llvm::APInt pattern =
        llvm::APInt::getSplat(8 * type.size, llvm::APInt(8, runtime::kUndefinedByte));
    if (!type.range.contains(type.is_signed() ? Int{pattern.getSExtValue()}
                                              : Int{pattern.getZExtValue()}))
      return;
  }
  Value* flag = nullptr;
  Value* matches = is_undefined_pattern(stored, flag);
  if (matches != builder_.getFalse())
    only_if(matches, "lookalike", [&] { store(builder_.getInt8(1), flag, Memory::Any); });
}

bool Emitter::may_be_undefined(const Expr& source) const {
  const Expr& place = resolved(source);
  if (!lowering_.annex_d || place.type->is(TypeKind::Routine) || !sema::is_variable(place))
    return false;
  if (const auto* use = place.as<sema::Use>()) {
    const sema::Variable& variable = *use->variable;
    return !counters_.contains(&variable) &&
           (variable.role == sema::Role::Declared || variable.type->is(TypeKind::Pointer) ||
            variable.by_reference || !variable.type->is_scalar());
  }
  // Variants with no tag are the usual way to see one type's bytes as another's, and any may turn
  // up.
  for (const Expr* part = &place; part != nullptr; part = sema::whole_of(*part)) {
    part = &resolved(*part);
    const auto* selection = part->as<sema::Selection>();
    for (const sema::Variant* in = selection ? selection->field->variant : nullptr; in;
         in = in->part->parent) {
      if (in->part->tag == nullptr) return false;
    }
  }
  return true;
}

// `tag` is as it is stored.
Value* Emitter::tag_selects(Value* tag, const sema::Variant& variant) {
  const Type& type =
      variant.part->tag_type->is(TypeKind::Boolean) ? *pascal_.byte : *variant.part->tag_type;
  Value* selects = builder_.getFalse();
  for (const Interval label : variant.labels)
    selects = builder_.CreateOr(within({tag, type.storage_range(), &type}, label), selects);
  return selects;
}

void Emitter::check_active(Value* record, const sema::Selection& place) {
  for (const sema::Variant* in = place.field->variant; lowering_.annex_d && in != nullptr;
       in = in->part->parent) {
    const sema::Field* tag = in->part->tag;
    if (tag == nullptr) continue;
    Value* stored = load_stored(offset(record, static_cast<std::int64_t>(tag->offset)), *tag->type,
                                tag->spelling);
    check(tag_selects(stored, *in), "active", [&] {
      call_runtime("fail_variant", {types_.characters(place.field->spelling)}, place.span);
    });
  }
}

// Call before `tag` is stored. If it selects another variant, all the fields become undefined.
void Emitter::change_variant(Value* tag_address, Value* tag, const sema::VariantPart& part,
                             Span span) {
  if (!lowering_.annex_d) return;
  Value* old_tag = load_stored(tag_address, *part.tag_type);
  tag = builder_.CreateZExt(tag, old_tag->getType());
  Value* stays = builder_.getFalse();
  for (const sema::Variant* variant : part.variants) {
    stays = builder_.CreateOr(
        builder_.CreateAnd(tag_selects(old_tag, *variant), tag_selects(tag, *variant)), stays);
  }
  only_if(builder_.CreateNot(stays), "variant.changes", [&] {
    Value* record = offset(tag_address, -static_cast<std::int64_t>(part.tag->offset));
    Value* fields = offset(record, static_cast<std::int64_t>(part.offset));
    const Ranged form{call_runtime("form", {record}, span), pascal_.int64->range, pascal_.int64};
    check(builder_.CreateNot(
              within(form, {part.variants.front()->number, part.variants.back()->last_nested})),
          "form", Fault::VariantOfForm, span);
    call_runtime(
        "check_not_held",
        {fields, number(part.size), number(static_cast<Int>(Fault::VariantChangeWhileHeld))}, span);
    if (!part.apart) undefine(fields, number(part.size));
  });
}

void Emitter::check_whole(const Expr& place, Value* address) {
  if (!lowering_.annex_d || !place.as<sema::Dereference>() || !place.type->variant_part()) return;
  check(builder_.CreateIsNull(call_runtime("form", {address}, place.span)), "form",
        Fault::WholeOfForm, place.span);
}

// A reference's place on the runtime's stack is fixed by the text, so a goto cannot upset the
// count.
Value* Emitter::held_position() {
  if (held_at_entry_ == nullptr) {
    held_at_entry_ = llvm::IRBuilder<>(entry_).CreateCall(
        lowering_.runtime.find("held_count").function, {}, "held");
  }
  return builder_.CreateAdd(held_at_entry_, number(held_));
}

void Emitter::hold(const Expr& place, Value* address) {
  if (!lowering_.annex_d || !is_fragile(resolved(place))) return;
  call_runtime("hold", {held_position(), address}, place.span);
  ++held_;
}

void Emitter::let_go(int down_to) {
  held_ = down_to;
  if (lowering_.annex_d) call_runtime("hold_only", {held_position()}, {});
}

}  // namespace duet::codegen
