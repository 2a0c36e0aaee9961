// Record types and their variant parts.
#include <utility>

#include "sema/checker.h"

namespace duet::sema {

Type* Checker::record(const ast::RecordType& source) {
  // In Free Pascal, a record written out inside a packed record is laid out as packed too.
  const bool tight = source.packed || (in_packed_record_ && !dialect.strict_types);
  program_.packs_records |= tight;
  const bool outer = std::exchange(in_packed_record_, tight);
  const std::uint32_t start = scopes_.now();
  Record record;
  ++open_record_types_;
  record.body = field_list(*source.fields, record, nullptr);
  --open_record_types_;
  in_packed_record_ = outer;
  for (const auto& [name, field] : record.by_name) check_not_used_since(name, field->span, start);
  return types.record(std::move(record), tight);
}

FieldList Checker::field_list(const ast::FieldList& source, Record& record,
                              const Variant* variant) {
  FieldList list;
  for (const ast::Variables* section : source.fixed_part) {
    const Type* declared = type(*section->type);
    if (variant != nullptr && declared->managed && !declared->holds_file) {
      report(Code::BadType, section->type->span,
             "a variant cannot hold long strings or dynamic arrays");
      declared = types.error;
    }
    for (const ast::Identifier* name : section->names) {
      list.fields.push_back(add_field(*name, declared, record, variant));
    }
  }
  if (source.variant_part != nullptr) variant_part(*source.variant_part, record, variant, list);
  return list;
}

Field* Checker::add_field(const ast::Identifier& name, const Type* type, Record& record,
                          const Variant* in) {
  Field* field = types.field({context_.sources.text(name.span), name.span, type, in});
  record.fields.push_back(field);
  if (const auto [earlier, is_new] = record.by_name.emplace(name.name, field); !is_new) {
    report(Code::DuplicateName, name.span, "the record already has a field '{}'", field->spelling)
        .with_note(earlier->second->span, "it is declared here");
    // Its uses are likely to mean either declaration.
    if (earlier->second->type != type) field->type = types.error;
    earlier->second = field;
  }
  return field;
}

void Checker::variant_part(const ast::VariantPart& source, Record& record, const Variant* parent,
                           FieldList& list) {
  program_.has_type_punning = true;
  const Type* tag_type = ordinal_type(*source.tag_type, "a tag");
  VariantPart* part = list.variant_part = types.variant_part({parent, nullptr, tag_type});
  if (source.tag != nullptr) {
    Field* tag = add_field(*source.tag, tag_type, record, parent);
    tag->selects = part;
    part->tag = tag;
    list.fields.push_back(tag);
  }

  const std::size_t errors = context_.diagnostics.error_count();
  CaseLabels seen;
  for (const ast::Variant* each : source.variants) {
    Variant* variant = part->variants.emplace_back(types.variant(part));
    // Free Pascal pays no heed to the constants of a variant, and programs rely on that.
    if (!dialect.strict_types) seen.clear();
    for (const ast::Expr* label : each->labels) {
      const std::optional<Member> values = case_label(*label, tag_type, seen);
      if (!values) continue;
      if (dialect.strict_types) convert(values->low, tag_type);
      variant->labels.push_back(values->range());
    }
    variant->fields = field_list(*each->fields, record, variant);
    variant->last_nested = types.variant_count();
  }

  if (!dialect.strict_types || tag_type->is_error() ||
      context_.diagnostics.error_count() > errors) {
    return;
  }
  Int missing = tag_type->range.low;
  while (seen.contains(missing)) ++missing;
  if (missing > tag_type->range.high) return;
  report(Code::BadCaseLabel, source.tag_type->span, "no variant has the constant {}",
         to_text(missing, *tag_type))
      .with_help("ISO 7185 wants a variant for every value of the tag; one may be empty, as '()'");
}

}  // namespace duet::sema
