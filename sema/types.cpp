// Making types, and laying them out in memory: sizes, alignments and the offsets of fields.
#include "sema/types.h"

#include <algorithm>

namespace duet::sema {
namespace {

constexpr Interval signed_range(std::uint64_t bytes) {
  const Int half = Int{1} << (8 * bytes - 1);
  return {-half, half - 1};
}

constexpr Interval unsigned_range(std::uint64_t bytes) { return {0, (Int{1} << (8 * bytes)) - 1}; }

std::uint64_t round_up(std::uint64_t size, std::uint64_t alignment) {
  return (size + alignment - 1) / alignment * alignment;
}

std::uint64_t alignment_of(const FieldList& list);

std::uint64_t alignment_of(const VariantPart& part) {
  std::uint64_t alignment = 1;
  for (const Variant* variant : part.variants) {
    alignment = std::max(alignment, alignment_of(variant->fields));
  }
  return alignment;
}

std::uint64_t alignment_of(const FieldList& list) {
  std::uint64_t alignment = list.variant_part != nullptr ? alignment_of(*list.variant_part) : 1;
  for (const Field* field : list.fields) alignment = std::max(alignment, field->type->alignment);
  return alignment;
}

bool is_managed(const Variant* variant) {
  const FieldList& list = variant->fields;
  return std::ranges::any_of(list.fields,
                             [](const Field* field) { return field->type->managed; }) ||
         (list.variant_part != nullptr &&
          std::ranges::any_of(list.variant_part->variants, is_managed));
}

// Places the fields from `offset` on, and returns where they end. Variants lie over one another,
// unless one holds a file, which nothing else may overwrite.
std::uint64_t lay_out(const FieldList& list, std::uint64_t offset, bool packed) {
  for (Field* field : list.fields) {
    field->offset = packed ? offset : round_up(offset, field->type->alignment);
    offset = field->offset + field->type->size;
  }
  VariantPart* part = list.variant_part;
  if (part == nullptr) return offset;
  part->offset = packed ? offset : round_up(offset, alignment_of(*part));
  part->apart = std::ranges::any_of(part->variants, is_managed);
  for (const Variant* variant : part->variants) {
    const std::uint64_t start = part->offset + (part->apart ? part->size : 0);
    part->size = std::max(part->size, lay_out(variant->fields, start, packed) - part->offset);
  }
  return part->offset + part->size;
}

void name_values(Type& type, std::vector<std::string_view> names) {
  for (const std::string_view name : names) type.joined_enumerators.append(name).push_back(' ');
  type.enumerators = std::move(names);
}

}  // namespace

Interval intersection(Interval a, Interval b) {
  return {std::max(a.low, b.low), std::min(a.high, b.high)};
}

Interval hull(Interval a, Interval b) {
  if (a.empty()) return b;
  if (b.empty()) return a;
  return {std::min(a.low, b.low), std::max(a.high, b.high)};
}

const Field* Record::find(Name name) const {
  const auto found = by_name.find(name);
  return found == by_name.end() ? nullptr : found->second;
}

bool Type::is_standard_string() const {
  return is_char_array() && packed && element == element->host && index->is(TypeKind::Integer) &&
         index != index->host && range.low == 1 && range.high > 1;
}

Interval Type::storage_range() const {
  if (is(TypeKind::Boolean)) return {0, 1};
  return is_signed() ? signed_range(size) : unsigned_range(size);
}

Int Type::first_bit() const {
  return range.empty() || unsigned_range(1).contains(range) ? 0 : range.low & ~Int{31};
}

Types::Types(const Dialect& dialect) {
  const auto integer_type = [this](std::uint64_t size, Interval range, std::string_view name) {
    return ordinal(TypeKind::Integer, size, range, name);
  };
  error = add(TypeKind::Error, 1, "?");
  const Interval longint = signed_range(4);
  integer = integer_type(4, {dialect.wide_arithmetic ? longint.low : -longint.high, longint.high},
                         "integer");
  shortint = integer_type(1, signed_range(1), "shortint");
  byte = integer_type(1, unsigned_range(1), "byte");
  smallint = integer_type(2, signed_range(2), "smallint");
  word = integer_type(2, unsigned_range(2), "word");
  cardinal = integer_type(4, unsigned_range(4), "cardinal");
  int64 = integer_type(8, signed_range(8), "int64");
  qword = integer_type(8, unsigned_range(8), "qword");
  Type* logical = ordinal(TypeKind::Boolean, 1, {0, 1}, "boolean");
  name_values(*logical, {"false", "true"});
  boolean = logical;
  character = ordinal(TypeKind::Char, 1, unsigned_range(1), "char");
  single = add(TypeKind::Real, 4, "single");
  real = add(TypeKind::Real, 8, "real");
  pointer = add(TypeKind::Pointer, 8, "pointer");
  nil = add(TypeKind::Pointer, 8, "nil");
  empty_set = constructed_set(nullptr, {});
  Type* longest = short_string(255);
  longest->name = "string";
  string = longest;
  ansistring = counted(TypeKind::LongString, character, "ansistring");
  string_constant = counted(TypeKind::LongString, character, "string");
  Type* text_file = file_of(nullptr, false);
  text_file->name = "text";
  text = text_file;
}

Type* Types::add(TypeKind kind, std::uint64_t size, std::string_view name) {
  return &all_.emplace_back(Type{kind, size, std::clamp<std::uint64_t>(size, 1, 8), name});
}

Type* Types::ordinal(TypeKind kind, std::uint64_t size, Interval range, std::string_view name) {
  Type* type = add(kind, size, name);
  type->range = range;
  type->host = type;
  return type;
}

Type* Types::counted(TypeKind kind, const Type* element, std::string_view name) {
  Type* type = add(kind, 8, name);
  type->element = element;
  type->managed = true;
  return type;
}

const Type* Types::narrowest_integer(Interval range) const {
  for (const Type* type : {shortint, byte, smallint, word, integer, cardinal, int64}) {
    if (type->storage_range().contains(range)) return type;
  }
  return qword;
}

Type* Types::enumeration(std::vector<std::string_view> names) {
  Type* type = ordinal(TypeKind::Enumeration, 4, {0, static_cast<Int>(names.size()) - 1}, {});
  name_values(*type, std::move(names));
  return type;
}

Type* Types::subrange(const Type* of, Interval range) {
  DUET_ASSERT(of->is_ordinal());
  const bool is_integer = of->is(TypeKind::Integer);
  Type* type = ordinal(of->kind, is_integer ? narrowest_integer(range)->size : of->size, range, {});
  type->host = is_integer ? integer : of->host;
  return type;
}

Type* Types::pointer_to(const Type* target) {
  Type* type = add(TypeKind::Pointer, 8);
  type->element = target;
  return type;
}

Type* Types::routine(Signature signature, bool closure) {
  Type* type = add(TypeKind::Routine, closure ? 16 : 8);
  type->signature = &signatures_.emplace_back(std::move(signature));
  type->closure = closure;
  return type;
}

Type* Types::set_of(const Type* element, Interval members, bool packed) {
  Type* type = add(TypeKind::Set, 4);
  type->element = element;
  type->range = members;
  type->packed = packed;
  if (!unsigned_range(1).contains(members)) {
    type->size = 4 * static_cast<std::uint64_t>((members.high - type->first_bit()) / 32 + 1);
  } else if (members.high > 31) {
    type->size = 32;
    type->alignment = 8;
  }
  return type;
}

const Type* Types::constructed_set(const Type* element, Interval members) {
  const Type*& known = constructed_sets_[{element, members.low, members.high}];
  if (known == nullptr) {
    Type* type = set_of(element, members, false);
    type->constructed = true;
    known = type;
  }
  return known;
}

Type* Types::short_string(int capacity) {
  Type* type = add(TypeKind::ShortString, capacity + 1);
  type->alignment = 1;
  type->range = {0, capacity};
  type->element = character;
  return type;
}

Type* Types::array(const Type* index, const Type* element, bool packed) {
  DUET_ASSERT(index->is_ordinal() || index->is_error());
  Type* type = open_array(index, element, packed);
  type->kind = TypeKind::Array;
  type->range = index->range;
  type->size = std::min<Int>(index->range.count() * element->size, kMaxTypeSize + 1);
  return type;
}

Type* Types::zero_based_array(Int length, const Type* element) {
  return array(subrange(integer, {0, length - 1}), element, false);
}

Type* Types::dynamic_array(const Type* element) {
  Type* type = counted(TypeKind::DynamicArray, element);
  type->index = int64;
  return type;
}

Type* Types::open_array(const Type* index, const Type* element, bool packed) {
  Type* type = add(TypeKind::OpenArray, 0);
  type->alignment = element->alignment;
  type->index = index;
  type->element = element;
  type->packed = packed;
  type->managed = element->managed;
  type->holds_file = element->holds_file;
  return type;
}

Type* Types::file_of(const Type* element, bool packed) {
  Type* type = counted(TypeKind::File, element);
  type->packed = packed;
  type->holds_file = true;
  return type;
}

Variant* Types::variant(const VariantPart* part) {
  const int number = variant_count() + 1;
  return &variants_.emplace_back(Variant{part, number, number});
}

Type* Types::record(Record record, bool packed) {
  Type* type = add(TypeKind::Record, 0);
  type->packed = packed;
  type->alignment = packed ? 1 : alignment_of(record.body);
  type->size = round_up(lay_out(record.body, 0, packed), type->alignment);
  for (const Field* field : record.fields) {
    type->managed |= field->type->managed;
    type->holds_file |= field->type->holds_file;
  }
  type->record = &records_.emplace_back(std::move(record));
  return type;
}

}  // namespace duet::sema
