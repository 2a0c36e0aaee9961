// Record types and their variant parts (ISO 7185 6.4.3.3). Each record is a small symbol table of
// its own, for its fields. types.cpp then gives each field its offset.
#include <utility>

#include "sema/checker.h"

namespace duet::sema {

Type* Checker::check_record_type(const ast::RecordType& node) {
  // In Free Pascal, a record written out inside a packed record is laid out as packed too.
  const bool packed = node.packed || (in_packed_record_ && !dialect.strict_types);
  program.packs_records |= packed;
  const bool outer_packed = std::exchange(in_packed_record_, packed);
  const Scopes::Time start = scopes.now();
  Record record;
  ++record_depth_;
  record.body = check_fields(*node.fields, record, nullptr);
  --record_depth_;
  in_packed_record_ = outer_packed;
  for (const auto& [name, field] : record.by_name) check_not_used_since(name, field->span, start);
  return types.record(std::move(record), packed);
}

// ISO 7185 6.4.3.3: a fixed part, and then perhaps a variant part, whose tag is of an ordinal type.
// `in` is the variant that these fields belong to, if any.
FieldList Checker::check_fields(const ast::FieldList& node, Record& record, const Variant* in) {
  FieldList list;
  for (const ast::Variables* section : node.fixed_part) {
    const Type* type = check_type(*section->type);
    if (in != nullptr && type->managed && !type->holds_file)
      type = error_type(section->type->span, diag::kManagedVariant);
    for (const auto* name : section->names)
      list.fields.push_back(add_field(*name, type, record, in));
  }
  const ast::VariantPart* part = node.variant_part;
  if (part == nullptr) return list;
  program.has_type_punning = true;
  const Type* tag_type =
      require_ordinal(check_type(*part->tag_type), part->tag_type->span, "a tag");
  list.variant_part = types.variant_part({in, nullptr, tag_type});
  if (part->tag != nullptr) {
    Field* tag = list.fields.emplace_back(add_field(*part->tag, tag_type, record, in));
    tag->selects = list.variant_part;
    list.variant_part->tag = tag;
  }
  check_variants(*part, record, *list.variant_part);
  return list;
}

// ISO 7185 6.4.3.3: the fields of a record have distinct names, through all its variants.
Field* Checker::add_field(const ast::Identifier& name, const Type* type, Record& record,
                          const Variant* in) {
  Field* field = types.field({spelling(name.span), name.span, type, in});
  record.fields.push_back(field);
  if (const auto [earlier, is_new] = record.by_name.emplace(name.name, field); !is_new) {
    report({name.span, earlier->second->span}, diag::kDuplicateField, field->spelling);
    if (earlier->second->type != type) field->type = types.error;  // a use may mean either
    earlier->second = field;
  }
  return field;
}

// ISO 7185 6.4.3.3: each value of the tag's type labels exactly one variant. Free Pascal pays no
// heed to the labels, and programs rely on that.
void Checker::check_variants(const ast::VariantPart& node, Record& record, VariantPart& part) {
  const Type* tag_type = part.tag_type;
  const std::size_t errors = error_count();
  CaseLabels seen;
  for (const ast::Variant* each : node.variants) {
    Variant* variant = part.variants.emplace_back(types.variant(&part));
    if (!dialect.strict_types) seen.clear();
    for (const ast::Expr* written : each->labels) {
      const std::optional<Member> label = check_case_label(*written, tag_type, seen);
      if (!label) continue;
      if (dialect.strict_types) convert(label->low, tag_type);  // reports one that is out of range
      variant->labels.push_back(label->range());
    }
    variant->fields = check_fields(*each->fields, record, variant);
    variant->last_nested = types.variant_count();
  }
  if (!dialect.strict_types || tag_type->is_error() || error_count() > errors) return;
  Int missing = tag_type->range.low;
  while (seen.contains(missing)) ++missing;
  if (missing <= tag_type->range.high)
    report(node.tag_type->span, diag::kMissingVariant, to_text(missing, *tag_type));
}

}  // namespace duet::sema
