// Help for an error that no heuristic recognises. Its message only lists what was expected, so
// these functions look at the tokens around it for a hint of what was meant, and say how Pascal
// writes that. Each returns an empty text if it has no advice.
#include "parser/recovery/diagnosis.h"

namespace duet::parser {
namespace {

using namespace sets;

std::string_view on_case_arm(const ErrorContext& here) {
  const bool at_label = here.is(here.at - 1, {Of, Semicolon}) && here.expects(kExpressionStart);
  if (at_label && here.found == Begin && here.previous == Of)
    return "the arms follow 'of' with no 'begin', and one 'end' closes the 'case'";
  if (at_label && here.found == Case) return "an arm begins with its value alone, as in '1:'";
  if (at_label && here.is(here.at, kRelation))
    return "a label is a value, or a range such as '0..4'; to compare, use 'if'";
  if (here.found == Colon && here.is(here.at - 1, {Plus, Minus}) &&
      here.is(here.at - 2, {Of, Semicolon})) {
    return "a char goes between quotes, as in '+'";
  }
  if (here.found == Of && here.expects(Assign))
    return "to choose by a value, write 'case value of'";
  return {};
}

std::string_view on_assignment(const ErrorContext& here) {
  const std::size_t at = here.at;
  const std::size_t start = here.last_before(at, kAssignment | kBeforeStatement);
  const bool assigns_later =
      here.is(here.first_from(at, kAssignment | kBeforeStatement | End), kAssignment);
  if (here.found == Assign && here.is(start, kAssignment) && here.expects(Semicolon)) {
    return "a statement assigns to one variable; separate statements with ';', and group them "
           "with 'begin' and 'end'";
  }
  if (here.found == Assign && here.previous == Integer && here.expected == Colon)
    return "the variable goes on the left of ':=', and the value on the right";
  if (here.previous == Colon && here.is(at, kStructureStart))
    return "variables are declared under 'var', before 'begin'";
  // `n : n + 1` begins as a labelled statement would.
  if (here.is(start, kBeforeStatement) && here.is(start + 1, kName) &&
      here.kind(start + 2) == Colon && start + 2 < at &&
      !here.is(here.last_before(at, {Case, Label, Procedure, Function}), {Case, Label})) {
    return "an assignment is written ':=', not ':'";
  }
  if (!here.expects(Assign)) return {};
  if (here.kind(at - 2) == For) return "a 'for' loop has one plain variable: 'for i := 1 to 10 do'";
  if (here.found == Comma && assigns_later) return "give each variable an assignment of its own";
  if (here.found == And && here.previous == RightParen)
    return "'and' joins conditions; statements are grouped with 'begin' and 'end'";
  if (here.is(at, kArithmetic) && assigns_later)
    return "the variable goes on the left of ':=', and the value on the right";
  if (here.is(at, kArithmetic)) return "a value must be put somewhere, as in 'n := n + 1'";
  if (here.is(at, kName) && here.is(at - 1, kName) && here.next == LeftParen)
    return "a call is just the routine's name and its arguments";
  if (here.is(at, kName | kLiteral) && start + 2 == at &&
      here.is(at + 1, {Comma, Semicolon, End}) &&
      (here.word(at - 1).starts_with("read") || here.next == Comma)) {
    return "the arguments of a call go in brackets";
  }
  return {};
}

std::string_view in_statement(const ErrorContext& here) {
  const std::size_t at = here.at;
  const std::size_t bracket = here.open_bracket();
  if (const std::string_view text = on_case_arm(here); !text.empty()) return text;
  if (here.found == Minus && here.next == Greater)
    return "a field is reached through a pointer with '^.', as in 'p^.next'";
  if (const std::string_view text = on_assignment(here); !text.empty()) return text;
  if (here.found == Colon && here.expects(Slash) && here.kind(bracket) != LeftBracket &&
      here.kind(at + 2) != Colon && here.is(at + 1, kName | Integer) &&
      here.is(here.last_before(at, kAssignment | kBeforeStatement), kAssignment)) {
    return "to divide, write '/' or 'div'";
  }
  if (here.is(at, {DotDot, Colon}) && here.kind(bracket) == LeftBracket && !here.expects(DotDot))
    return "an index is one value; 'copy' gives a part of a string or of a dynamic array";
  if (here.found == Colon && here.next == Integer && here.previous != Colon)
    return "a width comes straight after a value, inside 'write': 'write(x:8:2)'";
  if (here.found == DotDot && here.expects(Do) &&
      here.kind(here.last_before(at, {For, While})) == For)
    return "write it as 'for i := 1 to 10 do'";
  if (here.found == DotDot && here.word(bracket - 1) == "random")
    return "'random(n)' gives 0..n-1, so a die is 'random(6) + 1'";
  if (here.found == DotDot && (here.expects(Then) || here.expects(Do)))
    return "a range is tested as a set: 'n in [1..10]'";
  if (here.found == Comma && here.kind(bracket) == LeftParen && here.expects(RightParen))
    return "a set goes in square brackets, as [1, 2, 3]; an array is filled element by element";
  if (here.found == Caret && here.is(at + 1, kName) && here.expects(kExpressionStart))
    return "'^' comes after a pointer, as in 'p^.next'";
  if (here.found == Var && here.expects(kExpressionStart) && bracket != kNoToken)
    return "'var' is written in the routine's heading, and not in a call";
  if (here.is(at, {Div, Mod}) && here.next == LeftParen && here.expects(kExpressionStart))
    return "'div' and 'mod' go between their operands, as in 'n mod 2'";
  if (here.found == Not && here.next == Equal) return "'not equal' is written '<>'";
  return {};
}

std::string_view in_declaration(const ErrorContext& here) {
  const std::size_t at = here.at;
  const std::size_t bracket = here.open_bracket();
  const TokenKind section = here.kind(here.last_before(at, kDeclarationStart));
  const bool in_heading =
      here.kind(bracket) == LeftParen && here.is(bracket - 2, {Procedure, Function});
  if (in_heading && here.found == Var)
    return "'var' begins a group of parameters, as in '(a: real; var b: real)'";
  if (in_heading && here.found == RightParen && here.expects(Colon))
    return "each parameter needs a type, as in '(a, b: integer)'";
  if (in_heading) return {};
  if (here.previous == Record && here.is(at, {Of, Var}))
    return "the fields follow 'record' directly";
  if (here.found == DotDot && here.word(bracket - 1) == "string")
    return "a string is given only its greatest length, as in 'string[20]'";
  if (here.found == LeftBracket && here.previous == RightBracket)
    return "two indices share their brackets: 'array[1..3, 1..3] of real'";
  if ((here.found == LeftBracket && here.expects(Colon)) ||
      (here.found == RightBracket && here.kind(at - 2) == Array) ||
      (here.found == Of && here.previous == RightBracket)) {
    return "an array is declared as in 'marks: array[1..10] of integer'";
  }
  if (here.found == Minus && here.expects(Colon) && here.is(at + 1, kName))
    return "names are made of letters, digits and '_'";
  if (here.found == Comma && section == Const)
    return "a list of values needs a type: 'Days: array[1..2] of integer = (31, 28)'";
  if (here.found == Comma && section == Type)
    return "an enumeration is a list of new names in brackets: 'Colour = (red, green)'";
  if (section == Const && here.expects(Equal) && !here.expects(Begin))
    return "a constant is defined as in 'Size = 10'";
  if (here.found == Record && here.expects(Begin))
    return "a record is defined under 'type', as in 'Point = record x, y: real end'";
  if (here.found == Colon && section == Type && here.kind(at - 2) == Equal)
    return "if these are fields, 'record' goes before the first";
  if (here.previous == End && here.is(at, kName)) return "'end' does not say what it ends";
  if (here.expects({Colon, Semicolon}) && here.previous == RightParen && here.is(at, kName))
    return "a ':' comes before the type of a function's result";
  return {};
}

}  // namespace

std::string_view advice(const ErrorContext& here) {
  if (here.found == EndOfFile) return {};
  if (here.is(here.at, {To, Colon}) && here.expects(DotDot) && here.is(here.at + 1, kLiteral) &&
      (here.found == To || here.expects(RightBracket))) {
    return "a range is written with two dots, as in '1..10'";
  }
  return here.is_among_statements(here.at) ? in_statement(here) : in_declaration(here);
}

}  // namespace duet::parser
