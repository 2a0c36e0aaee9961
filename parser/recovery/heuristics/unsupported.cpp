// Pascal that is right for another compiler, or in the other mode, is refused by name.
#include "parser/recovery/diagnosis.h"

namespace duet::parser {
namespace {

using namespace sets;

enum class Place { Declaration, Statement, AfterOperand };

struct ForeignWord {
  std::string_view word;
  Place place;
  std::string_view feature;
};

// None of these is reserved, so each is a feature's word only where a name makes no sense.
constexpr ForeignWord kForeignWords[] = {
    {"unit", Place::Declaration, "units of your own"},
    {"interface", Place::Declaration, "units of your own"},
    {"implementation", Place::Declaration, "units of your own"},
    {"library", Place::Declaration, "libraries"},
    {"constructor", Place::Declaration, "classes and objects"},
    {"destructor", Place::Declaration, "classes and objects"},
    {"property", Place::Declaration, "properties"},
    {"private", Place::Declaration, "records with private parts"},
    {"public", Place::Declaration, "records with private parts"},
    {"generic", Place::Declaration, "generics"},
    {"overload", Place::Declaration, "overloaded routines"},
    {"operator", Place::Declaration, "overloaded operators"},
    {"external", Place::Declaration, "external routines"},
    {"cdecl", Place::Declaration, "calling conventions"},
    {"stdcall", Place::Declaration, "calling conventions"},
    {"register", Place::Declaration, "calling conventions"},
    {"far", Place::Declaration, "calling conventions"},
    {"assembler", Place::Declaration, "assembly blocks"},
    {"asm", Place::Declaration, "assembly blocks"},
    {"threadvar", Place::Declaration, "thread variables"},
    {"resourcestring", Place::Declaration, "resource strings"},
    {"constref", Place::Declaration, "'constref' parameters"},
    {"asm", Place::Statement, "assembly blocks"},
    {"try", Place::Statement, "exceptions"},
    {"raise", Place::Statement, "exceptions"},
    {"except", Place::Statement, "exceptions"},
    {"finally", Place::Statement, "exceptions"},
    {"inherited", Place::Statement, "classes and objects"},
    {"is", Place::AfterOperand, "classes and their operators 'is' and 'as'"},
    {"as", Place::AfterOperand, "classes and their operators 'is' and 'as'"},
    {"absolute", Place::AfterOperand, "'absolute' variables"},
};

Diagnosis refuse(const Site& site, std::size_t index, std::string_view feature) {
  return {unsupported_error(site.span(index), feature), Harm::Fatal};
}

// The word may be the offending token, or the one before it, which was taken for a name.
std::size_t index_of(const Site& site, const ForeignWord& foreign) {
  const bool is_found = site.word(site.at) == foreign.word;
  if (foreign.place == Place::AfterOperand) {
    return is_found && site.expects(Plus) && kName.contains(site.next) && !site.starts_line(site.at)
               ? site.at
               : kNowhere;
  }
  const bool declaring = foreign.place == Place::Declaration;
  if (is_found && declaring && site.expects(Begin) &&
      !site.is(site.at + 1, kAssignment | Colon | Comma))
    return site.at;
  const bool taken_for_name =
      declaring ? !site.expects(Plus) && !site.expects(Assign) : site.expects(Assign);
  const bool goes_on = (kName | kStatementKeyword | kDeclarationStart).contains(site.found) ||
                       (foreign.word == "operator" && !site.is(site.at, {Semicolon, RightParen}));
  return site.word(site.at - 1) == foreign.word && taken_for_name && goes_on ? site.at - 1
                                                                             : kNowhere;
}

// `t = class(parent)` reads as a call, so the error shows a few tokens later.
Finding class_type(const Site& site) {
  constexpr std::size_t kReach = 8;
  for (std::size_t i = site.at; site.at - i <= kReach && i > 0 && site.kind(i) != Semicolon; --i) {
    const std::string_view word = site.word(i);
    if (!site.is(i - 1, {Equal, Packed, Of, Colon}) || site.expects(Then) || site.expects(Do))
      continue;
    if (word == "class" || word == "object") return refuse(site, i, "classes and objects");
    if (word == "interface") return refuse(site, i, "interfaces");
    if (word == "specialize") return refuse(site, i, "generics");
    if (word == "bitpacked") return refuse(site, i, "bit-packed types");
  }
  return std::nullopt;
}

Finding unsupported_declaration(const Site& site) {
  const std::size_t at = site.at;
  const bool after_routine_name = site.is(at - 2, {Procedure, Function}) && site.is(at - 1, kName);
  if (site.found == Of && site.word(at + 1) == "object")
    return refuse(site, at + 1, "classes and objects");
  if (site.found == Dot && after_routine_name && kName.contains(site.next))
    return refuse(site, at, "methods");
  if (site.found == Less && !site.expects(Less) && kName.contains(site.next) &&
      site.is(at + 2, {Greater, GreaterEqual})) {
    return refuse(site, at, "generics");
  }
  if (site.previous == File && site.expected == Of && site.is(at, {Semicolon, RightParen}) &&
      site.is(at - 2, {Colon, Equal})) {
    return refuse(site, at - 1, "untyped files")
        .help("give the type of its items, as in 'file of byte'");
  }
  if (site.found == Const && site.previous == Of && site.kind(at - 2) == Array &&
      site.is(at + 1, {Semicolon, RightParen})) {
    return refuse(site, at, "'array of const' parameters");
  }
  if (site.found == Type && site.previous == Equal && site.expects(kTypeStart) &&
      site.kind(at + 2) == Semicolon) {
    return refuse(site, at, "distinct copies of a type").help("leave out this 'type'");
  }

  const std::size_t bracket = site.open_bracket();
  if (bracket == kNowhere) return std::nullopt;
  if (site.is(bracket - 2, {Procedure, Function}) || site.is(bracket - 1, {Procedure, Function})) {
    if (site.found == Equal && site.expects(DotDot) && site.is(at + 1, kLiteral | kName | Minus)) {
      return refuse(site, at, "default values for parameters");
    }
    if (site.is(at, {Semicolon, RightParen}) && site.expects(Colon) &&
        site.is(at - 2, {Var, Const})) {
      return refuse(site, at - 1, "untyped parameters")
          .help("give it a type, as in 'var x: integer'");
    }
  } else if (site.is(bracket - 1, {Equal, Colon}) &&
             site.is(site.last_before(bracket, kDeclarationStart | Begin), {Type, Var})) {
    const std::size_t sign = site.last_before(at + 1, {Equal, Assign, LeftParen});
    if (sign > bracket && site.is(sign - 1, kName) && site.is(sign + 1, {Integer, Minus})) {
      return refuse(site, sign, "enumerations with chosen values");
    }
  }
  return std::nullopt;
}

}  // namespace

Finding unsupported_feature(const Site& site) {
  if (Finding finding = class_type(site)) return finding;
  for (const ForeignWord& foreign : kForeignWords) {
    const std::size_t index = index_of(site, foreign);
    if (index != kNowhere) return refuse(site, index, foreign.feature);
  }
  return unsupported_declaration(site);
}

// In ISO 7185 these words are ordinary names. `otherwise x` is found out only at the `x`.
Finding extension_word(const Site& site) {
  if (site.input.stream.dialect.extensions) return std::nullopt;
  for (const TokenInfo& token : kTokenTable) {
    if (token.group != TokenGroup::ExtensionKeyword) continue;
    std::size_t index =
        site.word(site.at) == token.spelling && site.expects(token.kind) ? site.at : kNowhere;
    if (token.kind == Otherwise && site.word(site.at - 1) == token.spelling) index = site.at - 1;
    if (index == kNowhere) continue;
    return Diagnosis{extension_error(site.span(index), fmt::format("'{}'", token.spelling)),
                     Harm::Upset}
        .mend({index, 1, {token.kind}});
  }
  return std::nullopt;
}

}  // namespace duet::parser
