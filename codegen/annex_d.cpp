// The errors of ISO 7185, Annex D that concern variants.
#include "codegen/emitter.h"

namespace duet::codegen {

// `tag` is as it is stored.
Value* Emitter::tag_selects(Value* tag, const sema::Variant& variant) {
  const Type& type =
      variant.part->tag_type->is(TypeKind::Boolean) ? *pascal_.byte : *variant.part->tag_type;
  Value* selects = builder_.getFalse();
  for (const Interval label : variant.labels)
    selects = builder_.CreateOr(within({tag, type.storage_range(), &type}, label), selects);
  return selects;
}

void Emitter::check_active(Value* record, const sema::FieldAccess& place) {
  for (const sema::Variant* in = place.field->variant; lowering_.annex_d && in != nullptr;
       in = in->part->parent) {
    const sema::Field* tag = in->part->tag;
    if (tag == nullptr) continue;
    Value* stored = load_stored(offset(record, static_cast<std::int64_t>(tag->offset)), *tag->type,
                                tag->spelling);
    check(tag_selects(stored, *in), "active", [&] {
      call_runtime(Runtime::fail_variant, {types_.characters(place.field->spelling)}, place.span);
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
    Value* was_active = tag_selects(old_tag, *variant);
    stays = builder_.CreateOr(builder_.CreateAnd(was_active, tag_selects(tag, *variant)), stays);
  }
  only_if(builder_.CreateNot(stays), "variant.changes", [&] {
    Value* record = offset(tag_address, -static_cast<std::int64_t>(part.tag->offset));
    Value* fields = offset(record, static_cast<std::int64_t>(part.offset));
    const Ranged form{call_runtime(Runtime::form, {record}, span), pascal_.int64->range,
                      pascal_.int64};
    check(builder_.CreateNot(
              within(form, {part.variants.front()->number, part.variants.back()->last_nested})),
          "form", Fault::VariantOfForm, span);
    call_runtime(
        Runtime::check_not_held,
        {fields, number(part.size), number(static_cast<Int>(Fault::VariantChangeWhileHeld))}, span);
    if (!part.apart) undefine(fields, part.size);
  });
}

void Emitter::check_whole(const Expr& place, Value* address) {
  if (!lowering_.annex_d || !place.as<sema::Dereference>() || !place.type->variant_part()) return;
  check(builder_.CreateIsNull(call_runtime(Runtime::form, {address}, place.span)), "form",
        Fault::WholeOfForm, place.span);
}

}  // namespace duet::codegen
