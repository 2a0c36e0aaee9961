// What to write instead, when a construct has been given a form that Pascal does not have. The
// message of such an error only lists what was expected.
#include "parser/recovery/diagnosis.h"

namespace duet::parser {
namespace {

using namespace sets;

std::string_view on_case_arm(const Site& site) {
  const bool at_label = site.is(site.at - 1, {Of, Semicolon}) && site.expects(kExpressionStart);
  if (at_label && site.found == Begin && site.previous == Of)
    return "the arms follow 'of' with no 'begin', and one 'end' closes the 'case'";
  if (at_label && site.found == Case) return "an arm begins with its value alone, as in '1:'";
  if (at_label && site.is(site.at, kRelation))
    return "a label is a value, or a range such as '0..4'; to compare, use 'if'";
  if (site.found == Colon && site.is(site.at - 1, {Plus, Minus}) &&
      site.is(site.at - 2, {Of, Semicolon})) {
    return "a char goes between quotes, as in '+'";
  }
  if (site.found == Of && site.expects(Assign))
    return "to choose by a value, write 'case value of'";
  return {};
}

std::string_view on_assignment(const Site& site) {
  const std::size_t at = site.at;
  const std::size_t start = site.last_before(at, kAssignment | kBeforeStatement);
  const bool assigns_later =
      site.is(site.first_from(at, kAssignment | kBeforeStatement | End), kAssignment);
  if (site.found == Assign && site.is(start, kAssignment) && site.expects(Semicolon)) {
    return "a statement assigns to one variable; separate statements with ';', and group them "
           "with 'begin' and 'end'";
  }
  if (site.found == Assign && site.previous == Integer && site.expected == Colon)
    return "the variable goes on the left of ':=', and the value on the right";
  if (site.previous == Colon && site.is(at, kStructureStart))
    return "variables are declared under 'var', before 'begin'";
  // `n : n + 1` begins as a labelled statement would.
  if (site.is(start, kBeforeStatement) && site.is(start + 1, kName) &&
      site.kind(start + 2) == Colon && start + 2 < at &&
      !site.is(site.last_before(at, {Case, Label, Procedure, Function}), {Case, Label})) {
    return "an assignment is written ':=', not ':'";
  }
  if (!site.expects(Assign)) return {};
  if (site.kind(at - 2) == For) return "a 'for' loop has one plain variable: 'for i := 1 to 10 do'";
  if (site.found == Comma && assigns_later) return "give each variable an assignment of its own";
  if (site.found == And && site.previous == RightParen)
    return "'and' joins conditions; statements are grouped with 'begin' and 'end'";
  if (site.is(at, kArithmetic) && assigns_later)
    return "the variable goes on the left of ':=', and the value on the right";
  if (site.is(at, kArithmetic)) return "a value must be put somewhere, as in 'n := n + 1'";
  if (site.is(at, kName) && site.is(at - 1, kName) && site.next == LeftParen)
    return "a call is just the routine's name and its arguments";
  if (site.is(at, kName | kLiteral) && start + 2 == at &&
      site.is(at + 1, {Comma, Semicolon, End}) &&
      (site.word(at - 1).starts_with("read") || site.next == Comma)) {
    return "the arguments of a call go in brackets";
  }
  return {};
}

std::string_view in_statement(const Site& site) {
  const std::size_t at = site.at;
  const std::size_t bracket = site.open_bracket();
  if (const std::string_view text = on_case_arm(site); !text.empty()) return text;
  if (site.found == Minus && site.next == Greater)
    return "a field is reached through a pointer with '^.', as in 'p^.next'";
  if (const std::string_view text = on_assignment(site); !text.empty()) return text;
  if (site.found == Colon && site.expects(Slash) && site.kind(bracket) != LeftBracket &&
      site.kind(at + 2) != Colon && site.is(at + 1, kName | Integer) &&
      site.is(site.last_before(at, kAssignment | kBeforeStatement), kAssignment)) {
    return "to divide, write '/' or 'div'";
  }
  if (site.is(at, {DotDot, Colon}) && site.kind(bracket) == LeftBracket && !site.expects(DotDot))
    return "an index is one value; 'copy' gives a part of a string or of a dynamic array";
  if (site.found == Colon && site.next == Integer && site.previous != Colon)
    return "a width comes straight after a value, inside 'write': 'write(x:8:2)'";
  if (site.found == DotDot && site.expects(Do) &&
      site.kind(site.last_before(at, {For, While})) == For)
    return "write it as 'for i := 1 to 10 do'";
  if (site.found == DotDot && site.word(bracket - 1) == "random")
    return "'random(n)' gives 0..n-1, so a die is 'random(6) + 1'";
  if (site.found == DotDot && (site.expects(Then) || site.expects(Do)))
    return "a range is tested as a set: 'n in [1..10]'";
  if (site.found == Comma && site.kind(bracket) == LeftParen && site.expects(RightParen))
    return "a set goes in square brackets, as [1, 2, 3]; an array is filled element by element";
  if (site.found == Caret && site.is(at + 1, kName) && site.expects(kExpressionStart))
    return "'^' comes after a pointer, as in 'p^.next'";
  if (site.found == Var && site.expects(kExpressionStart) && bracket != kNowhere)
    return "'var' is written in the routine's heading, and not in a call";
  if (site.is(at, {Div, Mod}) && site.next == LeftParen && site.expects(kExpressionStart))
    return "'div' and 'mod' go between their operands, as in 'n mod 2'";
  if (site.found == Not && site.next == Equal) return "'not equal' is written '<>'";
  return {};
}

std::string_view in_declaration(const Site& site) {
  const std::size_t at = site.at;
  const std::size_t bracket = site.open_bracket();
  const TokenKind section = site.kind(site.last_before(at, kDeclarationStart));
  const bool in_heading =
      site.kind(bracket) == LeftParen && site.is(bracket - 2, {Procedure, Function});
  if (in_heading && site.found == Var)
    return "'var' begins a group of parameters, as in '(a: real; var b: real)'";
  if (in_heading && site.found == RightParen && site.expects(Colon))
    return "each parameter needs a type, as in '(a, b: integer)'";
  if (in_heading) return {};
  if (site.previous == Record && site.is(at, {Of, Var}))
    return "the fields follow 'record' directly";
  if (site.found == DotDot && site.word(bracket - 1) == "string")
    return "a string is given only its greatest length, as in 'string[20]'";
  if (site.found == LeftBracket && site.previous == RightBracket)
    return "two indices share their brackets: 'array[1..3, 1..3] of real'";
  if ((site.found == LeftBracket && site.expects(Colon)) ||
      (site.found == RightBracket && site.kind(at - 2) == Array) ||
      (site.found == Of && site.previous == RightBracket)) {
    return "an array is declared as in 'marks: array[1..10] of integer'";
  }
  if (site.found == Minus && site.expects(Colon) && site.is(at + 1, kName))
    return "names are made of letters, digits and '_'";
  if (site.found == Comma && section == Const)
    return "a list of values needs a type: 'Days: array[1..2] of integer = (31, 28)'";
  if (site.found == Comma && section == Type)
    return "an enumeration is a list of new names in brackets: 'Colour = (red, green)'";
  if (section == Const && site.expects(Equal) && !site.expects(Begin))
    return "a constant is defined as in 'Size = 10'";
  if (site.found == Record && site.expects(Begin))
    return "a record is defined under 'type', as in 'Point = record x, y: real end'";
  if (site.found == Colon && section == Type && site.kind(at - 2) == Equal)
    return "if these are fields, 'record' goes before the first";
  if (site.previous == End && site.is(at, kName)) return "'end' does not say what it ends";
  if (site.expects({Colon, Semicolon}) && site.previous == RightParen && site.is(at, kName))
    return "a ':' comes before the type of a function's result";
  return {};
}

}  // namespace

std::string_view advice(const Site& site) {
  if (site.found == EndOfFile) return {};
  if (site.is(site.at, {To, Colon}) && site.expects(DotDot) && site.is(site.at + 1, kLiteral) &&
      (site.found == To || site.expects(RightBracket))) {
    return "a range is written with two dots, as in '1..10'";
  }
  return site.is_among_statements(site.at) ? in_statement(site) : in_declaration(site);
}

}  // namespace duet::parser
