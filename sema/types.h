// Pascal's types, with their sizes. A type is a node that points to the types it is made of, which
// the Dragon Book calls a type expression. Two types are the same type if they are the same object;
// relations.h says when one will do for another.
#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <string>
#include <string_view>
#include <tuple>
#include <unordered_map>
#include <vector>

#include "ast/nodes.h"
#include "support/dialect.h"

namespace duet::sema {

// Holds every value of both int64 and qword.
using Int = __int128;

struct Interval {
  Int low = 0;
  Int high = -1;

  bool empty() const { return low > high; }
  Int count() const { return high - low + 1; }
  bool contains(Int value) const { return low <= value && value <= high; }
  bool contains(Interval other) const { return low <= other.low && other.high <= high; }
  friend bool operator==(Interval, Interval) = default;
};

// The least interval that holds both.
Interval hull(Interval a, Interval b);

// The values that are in both, which may be none.
Interval intersection(Interval a, Interval b);

enum class TypeKind : std::uint8_t {
  Error,  // of whatever has been reported already; it fits everywhere
  Integer,
  Boolean,
  Char,
  Enumeration,
  Real,
  Pointer,
  Routine,
  Set,
  ShortString,
  LongString,
  Array,
  DynamicArray,
  OpenArray,  // also a conformant array: its bounds come with the argument
  Record,
  File,
};

struct Type;
struct Variable;
struct Variant;
struct VariantPart;

struct Field {
  std::string_view spelling;
  Span span;
  const Type* type;
  const Variant* variant;                // the innermost that holds it; null in the fixed part
  const VariantPart* selects = nullptr;  // if this is a tag
  std::uint64_t offset = 0;
};

struct FieldList {
  std::vector<Field*> fields;  // with the tag, if there is one, last
  VariantPart* variant_part = nullptr;
};

// Variants are numbered through the whole program, each before those nested in it.
struct Variant {
  const VariantPart* part;
  int number;
  int last_nested;
  std::vector<Interval> labels;
  FieldList fields;
};

struct VariantPart {
  const Variant* parent;  // optional
  const Field* tag;       // optional
  const Type* tag_type;
  std::vector<Variant*> variants;
  std::uint64_t offset = 0;
  std::uint64_t size = 0;
  bool apart = false;  // a variant holds a file, which no other may overwrite
};

struct Record {
  FieldList body;
  std::vector<const Field*> fields;  // of all variants too, in source order
  std::unordered_map<Name, const Field*> by_name;

  const Field* find(Name name) const;
};

struct Parameter {
  std::string_view spelling;
  const ast::Identifier* name;
  ast::Passing passing;
  const Type* type;
  bool starts_section;  // is the first in `a, b: t`, or an open array, which stands alone

  bool by_reference() const { return passing == ast::Passing::Var || passing == ast::Passing::Out; }
};

struct Signature {
  std::vector<Parameter> parameters;
  const Type* result = nullptr;  // of a function
  Span span;
};

struct Type {
  TypeKind kind;
  std::uint64_t size = 0;
  std::uint64_t alignment = 1;
  std::string_view name;  // the first that a definition gave it, if any
  bool packed = false;
  bool managed = false;  // is, or holds, a counted reference: a long string, dynamic array or file
  bool holds_file = false;
  bool constructed = false;  // the type of a set constructor, which is both packed and not
  bool closure = false;      // a routine that comes with a static link

  // The values of an ordinal, the indices of an array, the possible members of a set, or the
  // lengths of a short string.
  Interval range;
  const Type* host = nullptr;  // of an ordinal: itself, unless it is a subrange

  // What a pointer points to, or a string, array, set or file holds. Null for `pointer`, `text`
  // and the empty set.
  const Type* element = nullptr;
  const Type* index = nullptr;
  Variable* low_bound = nullptr;  // of a conformant array; an open one starts at 0
  Variable* high_bound = nullptr;

  std::vector<std::string_view> enumerators;
  std::string joined_enumerators;
  const Record* record = nullptr;
  const Signature* signature = nullptr;

  bool is(TypeKind other) const { return kind == other; }
  bool is_error() const { return kind == TypeKind::Error; }
  bool is_ordinal() const { return kind >= TypeKind::Integer && kind <= TypeKind::Enumeration; }
  bool is_number() const { return kind == TypeKind::Integer || kind == TypeKind::Real; }
  bool is_string() const { return kind == TypeKind::ShortString || kind == TypeKind::LongString; }
  bool is_array() const { return kind >= TypeKind::Array && kind <= TypeKind::OpenArray; }
  bool is_text() const { return kind == TypeKind::File && element == nullptr; }
  bool is_char_array() const { return kind == TypeKind::Array && element->is(TypeKind::Char); }
  bool is_indexable() const { return is_array() || is_string(); }
  bool is_conformant() const { return low_bound != nullptr; }
  const VariantPart* variant_part() const { return record ? record->body.variant_part : nullptr; }

  // As in Free Pascal, a subrange of 8 bytes is an int64 unless only a qword will hold it.
  bool is_signed() const { return range.low < 0 || (size == 8 && range.high <= INT64_MAX); }

  // Can stand where a string is needed.
  bool is_textual() const {
    return is_string() || is(TypeKind::Char) || is_char_array() ||
           (is(TypeKind::OpenArray) && element->is(TypeKind::Char));
  }

  // Has `nil` among its values.
  bool is_reference() const {
    return kind == TypeKind::Pointer || kind == TypeKind::DynamicArray ||
           (kind == TypeKind::Routine && !closure);
  }

  // Has values that fit in registers.
  bool is_scalar() const { return kind >= TypeKind::Integer && kind <= TypeKind::Set; }

  // Is a string-type in the sense of ISO 7185, 6.4.3.2.
  bool is_standard_string() const;

  // All that an ordinal's bytes can hold, which is more than `range` in a subrange.
  Interval storage_range() const;

  // Of an enumeration or boolean, as the runtime takes them: each followed by a blank.
  std::string_view list_of_names() const { return host->joined_enumerators; }

  // A set is `size / 4` words of 32 bits. This is the member that its first bit stands for.
  Int first_bit() const;
};

// The largest type. Variables have smaller limits, but a pointer may point to a type this large.
inline constexpr std::uint64_t kMaxTypeSize = std::uint64_t{1} << 40;

// Makes and owns the types of one program. Sizes and alignments are Free Pascal's on x86-64.
class Types {
  std::deque<Type> all_;

 public:
  explicit Types(const Dialect& dialect);
  Types(const Types&) = delete;
  Types& operator=(const Types&) = delete;

  // An Error type that prints as `name`, for a type that is named before it is known.
  const Type* unknown(std::string_view name) { return add(TypeKind::Error, 1, name); }

  Type* enumeration(std::vector<std::string_view> names);
  Type* subrange(const Type* of, Interval range);
  Type* pointer_to(const Type* target);
  Type* routine(Signature signature, bool closure);
  Type* set_of(const Type* element, Interval members, bool packed);
  const Type* constructed_set(const Type* element, Interval members);
  Type* short_string(int capacity);
  Type* array(const Type* index, const Type* element, bool packed);
  Type* zero_based_array(Int length, const Type* element);
  Type* dynamic_array(const Type* element);
  Type* open_array(const Type* index, const Type* element, bool packed);
  Type* file_of(const Type* element, bool packed);

  // The parts of a record are made first; `record` then gives each field its offset.
  Field* field(Field field) { return &fields_.emplace_back(field); }
  VariantPart* variant_part(VariantPart part) { return &parts_.emplace_back(std::move(part)); }
  Variant* variant(const VariantPart* part);
  int variant_count() const { return static_cast<int>(variants_.size()); }
  Type* record(Record record, bool packed);

  // The first of shortint, byte, smallint, word, integer, cardinal, int64 and qword to hold it.
  const Type* narrowest_integer(Interval range) const;

  const Type *error, *shortint, *byte, *smallint, *word, *integer, *cardinal, *int64, *qword;
  const Type *boolean, *character, *single, *real, *pointer, *nil, *empty_set;
  const Type *string, *ansistring, *string_constant, *text;

 private:
  Type* add(TypeKind kind, std::uint64_t size, std::string_view name = {});
  Type* ordinal(TypeKind kind, std::uint64_t size, Interval range, std::string_view name);
  Type* counted(TypeKind kind, const Type* element, std::string_view name = {});

  std::deque<Field> fields_;
  std::deque<Variant> variants_;
  std::deque<VariantPart> parts_;
  std::deque<Record> records_;
  std::deque<Signature> signatures_;
  std::map<std::tuple<const Type*, Int, Int>, const Type*> constructed_sets_;
};

}  // namespace duet::sema
