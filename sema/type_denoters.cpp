// From the syntax of a type to the type. Records are in records.cpp.
#include "sema/checker.h"
#include "sema/free_pascal_layout.h"

namespace duet::sema {

const Type* Checker::type_named(const ast::Identifier& name) {
  if (being_defined_ == name.name && scopes_.find(name.name) == nullptr) {
    report(Code::BadType, name.span, "the type '{}' cannot hold itself", source(name.span))
        .with_help("it can hold a pointer to another of its kind: '^{}'", source(name.span));
    return types.error;
  }
  const Symbol* symbol = look_up(name);
  if (symbol == nullptr) return types.error;
  // Free Pascal lets a parameter have the name of its type, and still finds the type.
  const Symbol* hidden = dialect.strict_scopes ? nullptr : scopes_.find_past_parameters(name.name);
  if (hidden != nullptr && hidden->kind == SymbolKind::Type) symbol = hidden;
  if (symbol->kind != SymbolKind::Type) {
    report_wrong_kind(*symbol, name.span, "a type");
    return types.error;
  }
  const bool is_string = symbol->owner == nullptr && symbol->spelling == "string";
  return is_string ? string_type(name.span) : symbol->type;
}

const Type* Checker::type(const ast::Type& source, std::string_view name) {
  if (const auto* named = source.as<ast::NamedType>(); named && named->length == nullptr) {
    return type_named(*named->name);
  }
  Type* made = new_type(source);
  if (made == nullptr) return types.error;
  if (made->size > kLargestType) {
    report(Code::TooLarge, source.span, "this type is too large to exist")
        .with_help("a type may take up to {} GiB; use narrower bounds", kLargestType >> 30);
    return types.error;
  }
  made->name = name;
  return made;
}

// Returns null after an error.
Type* Checker::new_type(const ast::Type& source) {
  switch (source.kind) {
    case ast::Kind::NamedType: return sized_string(source.to<ast::NamedType>());
    case ast::Kind::EnumerationType: return enumeration(source.to<ast::EnumerationType>());
    case ast::Kind::SubrangeType: return subrange(source.to<ast::SubrangeType>());
    case ast::Kind::PointerType: return pointer(source.to<ast::PointerType>());
    case ast::Kind::ArrayType: return array(source.to<ast::ArrayType>());
    case ast::Kind::RecordType: return record(source.to<ast::RecordType>());
    case ast::Kind::SetType: return set(source.to<ast::SetType>());
    case ast::Kind::FileType: return file(source.to<ast::FileType>());
    case ast::Kind::RoutineType:
      return types.routine(signature(source.to<ast::RoutineType>()), false);
    case ast::Kind::ConformantArrayType:
      report(Code::BadType, source.span, "a conformant array can only be the type of a parameter");
      return nullptr;
    default: break;
  }
  const ast::Expr& found = *source.to<ast::NotAType>().found;
  Diagnostic& error =
      report(Code::BadType, source.span, "'{}' is not a type", this->source(source.span));
  if (found.as<ast::IntegerLiteral>()) {
    error.with_help("a range needs both its ends, as in 1..{}",
                    found.to<ast::IntegerLiteral>().bits > 1 ? this->source(source.span) : "10");
  } else if (const auto* binary = found.as<ast::Binary>();
             found.as<ast::RealLiteral>() ||
             (binary != nullptr && binary->op == Operator::Subtract)) {
    error.with_help("a range has two ends with two dots between them, as in 1..10");
  } else if (const auto* pointer = found.as<ast::Dereference>()) {
    error.with_help("in a type the '^' comes first: '^{}'", this->source(pointer->base->span));
  } else if (found.as<ast::SetConstructor>()) {
    error.with_help("an enumeration goes in round brackets, as (red, green), and a range in none");
  } else if (found.as<ast::Call>()) {
    error.with_help("the length of a string goes in square brackets, as in string[20]");
  }
  return nullptr;
}

const Type* Checker::ordinal_type(const ast::Type& source, std::string_view role) {
  const Type* result = type(source);
  if (result->is_ordinal() || result->is_error()) return result;
  report(Code::BadType, source.span, "{} must be of an ordinal type, and '{}' is not one", role,
         name_of(*result))
      .with_help("the ordinal types are integers, char, boolean, enumerations and their subranges");
  return types.error;
}

Type* Checker::sized_string(const ast::NamedType& source) {
  const Type* base = type_named(*source.name);
  if (base->is_error()) return nullptr;
  if (!base->is_string()) {
    report(Code::BadType, source.span, "only 'string' can be given a length")
        .with_help("for an array, write 'array[1..{}] of {}'", this->source(source.length->span),
                   this->source(source.name->span));
    return nullptr;
  }
  const auto* length = coerce(constant(*source.length), types.int64, {Purpose::Other, "a length"})
                           ->as<OrdinalConstant>();
  if (length == nullptr) return nullptr;
  if (length->value() < 1 || length->value() > 255) {
    report(Code::BadType, source.length->span, "the length of a string must be from 1 to 255")
        .with_help("an 'ansistring' can be of any length");
    return nullptr;
  }
  return types.short_string(static_cast<int>(length->value()));
}

Type* Checker::enumeration(const ast::EnumerationType& source) {
  std::vector<std::string_view> names;
  for (const ast::Identifier* name : source.names)
    names.push_back(context_.sources.text(name->span));
  Type* result = types.enumeration(std::move(names));
  Int value = 0;
  for (const ast::Identifier* name : source.names) {
    declare(*name, {.kind = SymbolKind::Constant,
                    .type = result,
                    .constant = ordinal(name->span, value++, result)});
  }
  return result;
}

Type* Checker::subrange(const ast::SubrangeType& source) {
  const Expr* low = constant(*source.low);
  const Expr* high = constant(*source.high);
  if (low->type->is_error() || high->type->is_error()) return nullptr;
  if (report_wide_character(low) || report_wide_character(high)) return nullptr;
  if (!same_ordinals(*low->type, *high->type)) {
    report(Code::BadType, source.span, "a range cannot run from {} to {}", a_value_of(*low->type),
           a_value_of(*high->type))
        .with_help("its ends must be of one ordinal type, as in 1..10 or 'a'..'z'");
    return nullptr;
  }
  const Interval range{low->to<OrdinalConstant>().value(), high->to<OrdinalConstant>().value()};
  if (range.empty()) {
    report(Code::BadType, source.span, "the range {} is empty: its lower end must come first",
           to_text(range, *low->type));
    return nullptr;
  }
  if (!types.narrowest_integer(range)->storage_range().contains(range)) {
    report(Code::TooLarge, source.span, "no integer type holds both ends of this range");
    return nullptr;
  }
  return types.subrange(low->type, range);
}

Type* Checker::pointer(const ast::PointerType& source) {
  if (!pending_pointers_) {
    const Type* target = type_named(*source.target);
    return target->is_error() ? nullptr : types.pointer_to(target);
  }
  Type* result = types.pointer_to(types.unknown(this->source(source.target->span)));
  pending_pointers_->emplace_back(result, source.target);
  return result;
}

// array[i, j] of t is array[i] of array[j] of t.
Type* Checker::array(const ast::ArrayType& source) {
  std::vector<const Type*> indices;
  for (const ast::Type* index : source.indices) {
    indices.push_back(ordinal_type(*index, "an index"));
    if (index->as<ast::NotAType>()) break;  // array[1, 10] and array[3, 3] are one mistake each
  }
  // A record may hold a dynamic array of its own kind, which is a pointer of a sort.
  const auto* named = source.element->as<ast::NamedType>();
  if (indices.empty() && open_record_types_ > 0 && named != nullptr &&
      being_defined_ == named->name->name) {
    const Type* itself = types.unknown(this->source(named->name->span));
    return pending_pointers_->emplace_back(types.dynamic_array(itself), named->name).first;
  }
  const Type* element = type(*source.element);
  if (element->is_error() || std::ranges::count(indices, types.error) > 0) return nullptr;
  if (indices.empty()) return types.dynamic_array(element);
  for (; indices.size() > 1; indices.pop_back()) {
    element = types.array(indices.back(), element, source.packed);
  }
  return types.array(indices.front(), element, source.packed);
}

Type* Checker::set(const ast::SetType& source) {
  const Type* element = ordinal_type(*source.element, "the members of a set");
  if (element->is_error() || !set_fits(source.element->span, element->range)) return nullptr;
  return types.set_of(element, element->range, source.packed);
}

Type* Checker::file(const ast::FileType& source) {
  const Type* element = type(*source.element);
  if (element->is_error()) return nullptr;
  if (element->managed) {
    report(Code::BadType, source.element->span, "a file cannot hold {}",
           element->holds_file ? "files" : "long strings or dynamic arrays")
        .with_help("each component of a file has a fixed size, such as string[80] has");
    return nullptr;
  }
  if (const Type* record = dialect.extensions ? record_laid_out_differently(*element) : nullptr) {
    report(Code::FileLayout, source.element->span,
           "Free Pascal lays this type out differently, so the two cannot share the file")
        .with_note(record->record->fields.front()->span,
                   "the record that begins here is not packed, but holds one that is")
        .with_help(
            "declare all the records in the type 'packed', or none of them; files that "
            "are already written may then have to be converted");
  }
  return types.file_of(element, source.packed);
}

}  // namespace duet::sema
