// The errors that ISO 7185 lists in its Annex D, and that Free Pascal lets pass: those of variant
// records, of `dispose`, and of values that the standard calls undefined (see also unset.cpp).
#include "codegen/lower/emitter.h"

namespace duet::codegen {

// ---- Variants (6.5.3.3)

Value* Emitter::emit_selects(Value* raw_tag, const sema::Variant& variant) {
  const Type& declared = *variant.part->tag_type;
  const Ordinal tag =
      any_of_type(raw_tag, declared.is(TypeKind::Boolean) ? *pascal_.byte : declared);
  Value* selects = builder_.getFalse();
  for (const Interval label : variant.labels)
    selects = builder_.CreateOr(emit_in_range(tag, label), selects);
  return selects;
}

// A field may be used only while the tags select every variant that it lies in.
void Emitter::check_variant_active(const sema::FieldAccess& node, Value* record) {
  if (!module_.checks_annex_d) return;
  for (const sema::Variant* in = node.field->variant; in != nullptr; in = in->part->parent) {
    const sema::Field* tag = in->part->tag;
    if (tag == nullptr) continue;
    Value* raw = load_raw(add_offset(record, tag->offset), *tag->type, tag->spelling);
    check(emit_selects(raw, *in), "active", [&] {
      call_runtime(Runtime::fail_variant, constants_.c_string(node.field->spelling), node.span);
    });
  }
}

// Call before a scalar is stored. If it is a tag, and selects another variant, the fields become
// undefined. That is an error if `new` has fixed the variant, or if there is a reference to one.
void Emitter::check_tag_assignment(const sema::Assign& node, Value* address, Value* tag) {
  const auto* target = node.target->as<sema::FieldAccess>();
  if (!module_.checks_annex_d || target == nullptr || target->field->selects == nullptr) return;
  const sema::VariantPart& part = *target->field->selects;
  Value* old_tag = load_raw(address, *part.tag_type);
  tag = builder_.CreateZExt(tag, old_tag->getType());
  Value* stays = builder_.getFalse();
  for (const sema::Variant* variant : part.variants) {
    Value* was_active = emit_selects(old_tag, *variant);
    stays = builder_.CreateOr(builder_.CreateAnd(was_active, emit_selects(tag, *variant)), stays);
  }
  emit_if_then(builder_.CreateNot(stays), "variant.changes", [&] {
    Value* record = add_offset(address, -Int{part.tag->offset});
    Value* fields = add_offset(record, part.offset);
    const Ordinal fixed = any_of_type(call_runtime(Runtime::fixed_variant, record), *pascal_.int64);
    const Interval own{part.variants.front()->number, part.variants.back()->last_nested};
    check(builder_.CreateNot(emit_in_range(fixed, own)), "tags", Runtime::fail_fixed_variant,
          node.span);
    check_unreferenced(fields, part.size, Runtime::fail_variant_referenced, node.span);
    if (!part.apart) undefine(fields, part.size);
  });
}

// To the standard the error is not the later use of a dangling reference, but the change itself.
void Emitter::check_unreferenced(Value* start, std::uint64_t bytes, Runtime fail, Span span) {
  Value* is_referenced = call_runtime(Runtime::is_referenced, {start, int64(bytes)});
  check(builder_.CreateIsNull(is_referenced), "unreferenced", fail, span);
}

// ---- new and dispose (6.6.5.3). `new(p, tag)` fixes the variant for the life of the variable.

void Emitter::note_fixed_variant(const sema::Intrinsic& call_of_new, Value* variable) {
  if (!module_.checks_annex_d || call_of_new.type->element->variant_part() == nullptr) return;
  const Int variant = call_of_new.operands.back()->to<sema::OrdinalConstant>().value();
  call_runtime(Runtime::set_fixed_variant, {variable, int64(variant)});
}

// Such a variable may be used only field by field.
void Emitter::check_whole_use(const Expr& node, Value* address) {
  if (!module_.checks_annex_d || !node.as<sema::Dereference>() || !node.type->variant_part())
    return;
  check(builder_.CreateIsNull(call_runtime(Runtime::fixed_variant, address)), "tags",
        Runtime::fail_whole_variable, node.span);
}

bool Emitter::may_dispose_nil() const { return !module_.checks_annex_d; }

void Emitter::check_dispose(const sema::Intrinsic& call, Value* variable) {
  if (!module_.checks_annex_d) return;
  const Type& type = *call.operands[0]->type->element;
  check_unreferenced(variable, type.size, Runtime::fail_dispose_referenced, call.span);
  if (type.variant_part() == nullptr) return;
  Value* fixed = call_runtime(Runtime::fixed_variant, variable);
  check(builder_.CreateICmpEQ(fixed, emit_scalar(*call.operands[1])), "tags",
        Runtime::fail_dispose_tags, call.span);
  call_runtime(Runtime::set_fixed_variant, {variable, int64(0)});
}

// ---- What becomes undefined

// The pointer may lie in the variable that is disposed of, so this comes first.
void Emitter::undefine_disposed_pointer(const Expr& pointer) {
  if (module_.checks_annex_d && sema::is_variable(pointer) && !pointer.has_calls)
    undefine(emit_address(pointer), pointer.type->size);
}

// 6.8.3.9: after a `for` statement.
void Emitter::undefine_control_variable(const sema::Variable& variable) {
  if (module_.checks_annex_d) undefine(emit_slot(variable), variable.type->size);
}

// 6.7.3: a function must not end with its result undefined.
void Emitter::check_result_set(Span end) {
  if (!module_.checks_annex_d) return;
  const Type& type = *routine_.result->type;
  if_has_pattern(load_raw(emit_slot(*routine_.result), type), type, [&](Value* is_defined) {
    check(is_defined, "defined", Runtime::fail_no_result, end);
  });
}

}  // namespace duet::codegen
