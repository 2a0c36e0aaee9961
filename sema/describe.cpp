#include "sema/describe.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "ast/shape.h"
#include "sema/program.h"

namespace duet::sema {
namespace {

// A type can nest without limit, and a message should not.
constexpr int kMaxDepth = 4;
constexpr std::size_t kMaxListed = 8;

std::string define(const Type& type, int depth);

std::string name_or_define(const Type& type, int depth) {
  if (!type.name.empty()) return std::string(type.name);
  return depth > kMaxDepth ? "..." : define(type, depth + 1);
}

template <class Items, class Show>
std::string listed(const Items& items, std::string_view separator, Show show) {
  std::vector<std::string> parts;
  for (std::size_t i = 0; i < std::min(items.size(), kMaxListed); ++i)
    parts.emplace_back(show(items[i]));
  if (items.size() > kMaxListed) parts.emplace_back("...");
  return fmt::format("{}", fmt::join(parts, separator));
}

std::string quoted(std::string_view text) {
  std::string result = "'";
  for (const char c : text) result.append(c == '\'' ? 2 : 1, c);
  return result + "'";
}

std::string define(const Signature& signature, int depth) {
  std::string text = signature.result != nullptr ? "function" : "procedure";
  const std::vector<Parameter>& parameters = signature.parameters;
  for (std::size_t i = 0; i < std::min(parameters.size(), kMaxListed); ++i) {
    constexpr std::string_view kModes[] = {"", "var ", "const ", "out ", ""};
    const Parameter& parameter = parameters[i];
    text += i == 0 ? "(" : parameter.starts_section ? "; " : ", ";
    if (parameter.starts_section) text += kModes[static_cast<int>(parameter.passing)];
    text += parameter.spelling;
    const bool ends_section = i + 1 == parameters.size() || parameters[i + 1].starts_section;
    if (ends_section) text += ": " + name_or_define(*parameter.type, depth);
  }
  if (!parameters.empty()) text += parameters.size() > kMaxListed ? "...)" : ")";
  return signature.result != nullptr ? text + ": " + name_or_define(*signature.result, depth)
                                     : text;
}

std::string define(const Type& type, int depth) {
  const std::string packed = type.packed ? "packed " : "";
  const std::string element = type.element != nullptr ? name_or_define(*type.element, depth) : "";
  if (type.is_ordinal() && type.host != &type) return to_text(type.range, type);
  switch (type.kind) {
    case TypeKind::Enumeration:
      return '(' + listed(type.enumerators, ", ", [](std::string_view name) { return name; }) + ')';
    case TypeKind::Pointer: return element.empty() ? std::string(type.name) : '^' + element;
    case TypeKind::Routine: return define(*type.signature, depth);
    case TypeKind::Set: return element.empty() ? "[]" : packed + "set of " + element;
    case TypeKind::ShortString: return fmt::format("string[{}]", type.range.high);
    case TypeKind::Array:
      return fmt::format("{}array[{}] of {}", packed, name_or_define(*type.index, depth), element);
    case TypeKind::DynamicArray: return "array of " + element;
    case TypeKind::OpenArray:
      if (!type.is_conformant()) return "array of " + element;
      return fmt::format("{}array[{}..{}: {}] of {}", packed, type.low_bound->spelling,
                         type.high_bound->spelling, name_or_define(*type.index, depth), element);
    case TypeKind::Record:
      return packed + "record " +
             listed(type.record->fields, "; ",
                    [&](const Field* field) {
                      return fmt::format("{}: {}", field->spelling,
                                         name_or_define(*field->type, depth));
                    }) +
             " end";
    case TypeKind::File: return element.empty() ? "text" : packed + "file of " + element;
    case TypeKind::Error:
    case TypeKind::Integer:
    case TypeKind::Boolean:
    case TypeKind::Char:
    case TypeKind::Real:
    case TypeKind::LongString: return std::string(type.name);
  }
  DUET_UNREACHABLE();
}

}  // namespace

std::string name_of(const Type& type) { return name_or_define(type, 0); }

std::string definition_of(const Type& type) { return define(type, 0); }

std::string field_names(const Record& record) {
  return listed(record.fields, ", ", [](const Field* field) { return field->spelling; });
}

std::string a_value_of(const Type& type) {
  if (type.is(TypeKind::Integer)) return "an integer";
  if (type.is(TypeKind::Boolean)) return "a boolean";
  if (type.is(TypeKind::Char)) return "a char";
  if (type.is(TypeKind::Real)) return "a real";
  if (type.is_string()) return "a string";
  if (type.is(TypeKind::OpenArray) && !type.is_conformant()) {
    return fmt::format("an open array of '{}'", name_of(*type.element));
  }
  return type.name == "nil" ? "nil" : fmt::format("a value of type '{}'", name_of(type));
}

std::string to_text(Int value, const Type& type) {
  if (type.is(TypeKind::Char)) {
    if (value < ' ' || value > '~') return fmt::format("#{}", value);
    return quoted(std::string(1, static_cast<char>(value)));
  }
  if (type.is(TypeKind::Pointer) || type.is(TypeKind::Routine)) return "nil";
  const bool named = type.is_ordinal() && !type.host->enumerators.empty();
  if (!named || !type.host->range.contains(value)) return fmt::format("{}", value);
  return std::string(type.host->enumerators[static_cast<std::size_t>(value)]);
}

std::string to_text(Interval range, const Type& type) {
  return to_text(range.low, type) + ".." + to_text(range.high, type);
}

std::string to_text(const Expr& constant) {
  if (const auto* ordinal = constant.as<OrdinalConstant>())
    return to_text(ordinal->value(), *constant.type);
  if (const auto* real = constant.as<RealConstant>()) return ast::real_text(real->value);
  if (const auto* text = constant.as<StringConstant>()) return quoted(text->value);
  if (const auto* set = constant.as<SetValue>()) {
    return '[' +
           listed(set->members, ", ",
                  [](const Member& member) {
                    return to_text(*member.low) + (member.high ? ".." + to_text(*member.high) : "");
                  }) +
           ']';
  }
  return "...";
}

}  // namespace duet::sema
