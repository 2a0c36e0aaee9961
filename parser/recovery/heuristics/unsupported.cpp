// Heuristics for Pascal that is right for another compiler or in the other mode, such as classes
// and exceptions. The grammar has no rules for it, so it shows as a syntax error, which is then
// reported by the name of the feature.
#include <array>

#include "lexer/extensions.h"
#include "parser/recovery/diagnosis.h"

namespace duet::parser {
namespace {

using namespace sets;

enum class Place { Declaration, Statement, AfterOperand };

struct Feature {
  std::string_view name;
  Place place;
  std::array<std::string_view, 4> words;
};

// These words are not reserved, so one counts only where a name would make no sense.
constexpr Feature kFeatures[] = {
    {"units of your own", Place::Declaration, {"unit", "interface", "implementation"}},
    {"libraries", Place::Declaration, {"library"}},
    {"classes and objects", Place::Declaration, {"constructor", "destructor"}},
    {"properties", Place::Declaration, {"property"}},
    {"records with private parts", Place::Declaration, {"private", "public"}},
    {"generics", Place::Declaration, {"generic"}},
    {"overloaded routines", Place::Declaration, {"overload"}},
    {"overloaded operators", Place::Declaration, {"operator"}},
    {"external routines", Place::Declaration, {"external"}},
    {"calling conventions", Place::Declaration, {"cdecl", "stdcall", "register", "far"}},
    {"assembly blocks", Place::Declaration, {"assembler", "asm"}},
    {"thread variables", Place::Declaration, {"threadvar"}},
    {"resource strings", Place::Declaration, {"resourcestring"}},
    {"'constref' parameters", Place::Declaration, {"constref"}},
    {"assembly blocks", Place::Statement, {"asm"}},
    {"exceptions", Place::Statement, {"try", "raise", "except", "finally"}},
    {"classes and objects", Place::Statement, {"inherited"}},
    {"classes and their operators 'is' and 'as'", Place::AfterOperand, {"is", "as"}},
    {"'absolute' variables", Place::AfterOperand, {"absolute"}},
};

Diagnosis unsupported(const ErrorContext& here, std::size_t index, std::string_view feature) {
  return {unsupported_error(here.span(index), feature), RecoveryScope::File};
}

// The word may be the offending token, or the one before it, which was taken for a name.
std::size_t index_of(const ErrorContext& here, std::string_view word, Place place) {
  const bool is_found = here.word(here.at) == word;
  if (place == Place::AfterOperand) {
    return is_found && here.expects(Plus) && kName.contains(here.next) && !here.starts_line(here.at)
               ? here.at
               : kNoToken;
  }
  const bool declaring = place == Place::Declaration;
  if (is_found && declaring && here.expects(Begin) &&
      !here.is(here.at + 1, kAssignment | Colon | Comma))
    return here.at;
  const bool taken_for_name =
      declaring ? !here.expects(Plus) && !here.expects(Assign) : here.expects(Assign);
  const bool goes_on = (kName | kStatementKeyword | kDeclarationStart).contains(here.found) ||
                       (word == "operator" && !here.is(here.at, {Semicolon, RightParen}));
  return here.word(here.at - 1) == word && taken_for_name && goes_on ? here.at - 1 : kNoToken;
}

// `t = class(parent)` reads as a call, so the error shows a few tokens later.
Finding class_type(const ErrorContext& here) {
  constexpr std::size_t kMaxDistance = 8;
  for (std::size_t i = here.at; here.at - i <= kMaxDistance && i > 0 && here.kind(i) != Semicolon;
       --i) {
    const std::string_view word = here.word(i);
    if (!here.is(i - 1, {Equal, Packed, Of, Colon}) || here.expects(Then) || here.expects(Do))
      continue;
    if (word == "class" || word == "object") return unsupported(here, i, "classes and objects");
    if (word == "interface") return unsupported(here, i, "interfaces");
    if (word == "specialize") return unsupported(here, i, "generics");
    if (word == "bitpacked") return unsupported(here, i, "bit-packed types");
  }
  return std::nullopt;
}

Finding unsupported_declaration(const ErrorContext& here) {
  const std::size_t at = here.at;
  const bool after_routine_name = here.is(at - 2, {Procedure, Function}) && here.is(at - 1, kName);
  if (here.found == Of && here.word(at + 1) == "object")
    return unsupported(here, at + 1, "classes and objects");
  if (here.found == Dot && after_routine_name && kName.contains(here.next))
    return unsupported(here, at, "methods");
  if (here.found == Less && !here.expects(Less) && kName.contains(here.next) &&
      here.is(at + 2, {Greater, GreaterEqual})) {
    return unsupported(here, at, "generics");
  }
  if (here.previous == File && here.expected == Of && here.is(at, {Semicolon, RightParen}) &&
      here.is(at - 2, {Colon, Equal})) {
    return unsupported(here, at - 1, "untyped files")
        .help("give the type of its items, as in 'file of byte'");
  }
  if (here.found == Const && here.previous == Of && here.kind(at - 2) == Array &&
      here.is(at + 1, {Semicolon, RightParen})) {
    return unsupported(here, at, "'array of const' parameters");
  }
  if (here.found == Type && here.previous == Equal && here.expects(kTypeStart) &&
      here.kind(at + 2) == Semicolon) {
    return unsupported(here, at, "distinct copies of a type").help("leave out this 'type'");
  }

  const std::size_t bracket = here.open_bracket();
  if (bracket == kNoToken) return std::nullopt;
  if (here.is(bracket - 2, {Procedure, Function}) || here.is(bracket - 1, {Procedure, Function})) {
    if (here.found == Equal && here.expects(DotDot) && here.is(at + 1, kLiteral | kName | Minus)) {
      return unsupported(here, at, "default values for parameters");
    }
    if (here.is(at, {Semicolon, RightParen}) && here.expects(Colon) &&
        here.is(at - 2, {Var, Const})) {
      return unsupported(here, at - 1, "untyped parameters")
          .help("give it a type, as in 'var x: integer'");
    }
  } else if (here.is(bracket - 1, {Equal, Colon}) &&
             here.is(here.last_before(bracket, kDeclarationStart | Begin), {Type, Var})) {
    const std::size_t sign = here.last_before(at + 1, {Equal, Assign, LeftParen});
    if (sign > bracket && here.is(sign - 1, kName) && here.is(sign + 1, {Integer, Minus})) {
      return unsupported(here, sign, "enumerations with chosen values");
    }
  }
  return std::nullopt;
}

}  // namespace

Finding unsupported_feature(const ErrorContext& here) {
  if (Finding finding = class_type(here)) return finding;
  for (const auto& [name, place, words] : kFeatures) {
    for (const std::string_view word : words) {
      const std::size_t index = word.empty() ? kNoToken : index_of(here, word, place);
      if (index != kNoToken) return unsupported(here, index, name);
    }
  }
  return unsupported_declaration(here);
}

// In ISO 7185 these words are ordinary names. `otherwise x` is noticed only at the `x`.
Finding extension_word(const ErrorContext& here) {
  if (lexer::allows(here.input.stream.dialect, lexer::kExtraKeywords)) return std::nullopt;
  for (const TokenInfo& token : kTokenTable) {
    if (token.group != TokenGroup::ExtensionKeyword) continue;
    std::size_t index =
        here.word(here.at) == token.spelling && here.expects(token.kind) ? here.at : kNoToken;
    if (token.kind == Otherwise && here.word(here.at - 1) == token.spelling) index = here.at - 1;
    if (index == kNoToken) continue;
    return Diagnosis{extension_error(here.span(index), fmt::format("'{}'", token.spelling)),
                     RecoveryScope::Routine}
        .repair({index, 1, {token.kind}});
  }
  return std::nullopt;
}

}  // namespace duet::parser
