// Heuristics for semicolons, commas, brackets, `=` and `:=`. Most of these errors have a
// phrase-level repair: one token inserted, deleted or replaced.
#include "parser/recovery/diagnosis.h"

namespace duet::parser {
namespace {

using namespace sets;

// Whether a bracket from `index` on closes the one that is open there.
bool is_closed_later(const ErrorContext& here, std::size_t index) {
  constexpr std::size_t kMaxDistance = 1000;
  int depth = 0;
  for (std::size_t i = index; i < index + kMaxDistance; ++i) {
    if (here.is(i, {Begin, Assign, EndOfFile}) && i > index) break;
    if (here.is(i, {LeftParen, LeftBracket})) ++depth;
    if (here.is(i, {RightParen, RightBracket}) && depth-- == 0) return true;
  }
  return false;
}

Diagnosis replace(const ErrorContext& here, TokenKind meant, std::string_view why) {
  return error(RecoveryScope::Token, Code::WrongPunctuation, here.span(here.at), "{}, not {}", why,
               here.quoted(here.at))
      .help("write '{}' here", spelling(meant))
      .suggest({here.at, 1, {meant}});
}

Diagnosis insert(const ErrorContext& here, TokenKind meant, std::string_view where) {
  return error(RecoveryScope::Statement, Code::WrongPunctuation, here.gap_before(here.at),
               "a '{}' is missing {}", spelling(meant), where)
      .suggest({here.at, 0, {meant}});
}

// A symbol such as `:=` written as two tokens, of which the first is at `index`.
Diagnosis split(const ErrorContext& here, std::size_t index, TokenKind meant) {
  const Code code = meant == Assign ? Code::EqualsForAssign : Code::WrongPunctuation;
  return error(RecoveryScope::Token, code, here.span(index), "'{}' has no space in it",
               spelling(meant))
      .repair({index, 2, {meant}});
}

Diagnosis number_without_digit(const ErrorContext& here, std::size_t point) {
  return error(RecoveryScope::Token, Code::BadNumber, here.span(point),
               "a number begins with a digit")
      .help("write 0.{}", here.input.sources.text(here.span(point + 1)));
}

// `p^next` or `pupils[i]name`
bool lacks_dot(const ErrorContext& here) {
  if (!here.expects(Dot) || !here.is(here.at, kName)) return false;
  return here.previous == Caret ? !here.starts_line(here.at)
                                : here.previous == RightBracket && here.touches_next(here.at - 1) &&
                                      here.is_among_statements(here.at);
}

Diagnosis value_in_declaration(const ErrorContext& here) {
  return error(RecoveryScope::Statement, Code::MisplacedStatement, here.span(here.at),
               "a variable is declared with its type, and assigned to later")
      .help("declare it as in 'count: integer', and move the assignment after 'begin'");
}

// `:=` where the grammar has `=` or `:`
Finding misplaced_assign(const ErrorContext& here) {
  const std::size_t at = here.at;
  if (here.starts_line(at - 1) && here.is(at - 2, kArithmetic | kRelation | Assign)) {
    return error(RecoveryScope::Statement, Code::UnexpectedToken, here.gap_before(at - 1),
                 "expected an expression after {}", here.quoted(at - 2));
  }
  if (here.expects(Less)) {
    const std::size_t start =
        here.last_before(at, {If, While, Until, Assign, Semicolon, Then, Do, Begin});
    if (!here.is(start, {If, While, Until})) return std::nullopt;
    return error(RecoveryScope::Token, Code::AssignForEquals, here.span(at),
                 "':=' assigns, but a condition compares")
        .help("write '=' to compare")
        .repair({at, 1, {Equal}});
  }
  if (here.expects(Equal)) {
    return error(RecoveryScope::Token, Code::AssignForEquals, here.span(at),
                 "a declaration gives its value with '=', not ':='")
        .help("write '=' here")
        .repair({at, 1, {Equal}});
  }
  if (!here.expects({Colon, Comma}) || here.is_among_statements(at)) return std::nullopt;
  if (here.is(at + 1, kName | kStructureStart))
    return replace(here, Colon, "a name is given its type with ':'");
  return value_in_declaration(here);
}

}  // namespace

Finding confused_equals(const ErrorContext& here) {
  const std::size_t at = here.at;
  if (here.found == Assign && at > 0) return misplaced_assign(here);
  if (here.found == Colon && here.next == Equal && here.expects(Assign))
    return split(here, at, Assign);
  if (here.is(at - 1, {Less, Greater}) && kExpressionStart.contains(here.next)) {
    const bool less = here.previous == Less;
    if (here.found == Greater && less) return split(here, at - 1, NotEqual);
    if (here.found == Equal) return split(here, at - 1, less ? LessEqual : GreaterEqual);
  }
  if (here.found != Equal) return std::nullopt;
  if (here.previous == Colon && here.expects(kStatementStart) && here.is(at - 2, kName))
    return split(here, at - 1, Assign);
  const bool is_condition = here.is(
      here.first_from(at, kDoStatementKeyword | TokenSet{Then, Do, To, Downto, Semicolon, If}),
      {Then, Do});
  if (!here.expects(Assign) || is_condition || !here.is(at + 1, kExpressionStart | Colon))
    return std::nullopt;
  return error(RecoveryScope::Token, Code::EqualsForAssign, here.span(at),
               "'=' compares; an assignment is written ':='")
      .help("write ':=' here")
      .repair({at, here.next == Colon ? 2U : 1U, {Assign}});
}

Finding stray_semicolon(const ErrorContext& here) {
  const bool before_keyword = here.is(here.at + 1, {Then, Do, Of}) && here.expects(here.next);
  const bool doubled =
      here.previous == Semicolon || here.is(here.at - 1, {Var, Const, Type, Record, Of});
  const bool closes_list = here.previous == Semicolon && here.found == RightParen &&
                           here.expects(Var) && !here.expects(Begin);
  if (!closes_list &&
      (here.found != Semicolon || !(before_keyword || (doubled && here.expects(here.next)))))
    return std::nullopt;
  const std::size_t stray = closes_list ? here.at - 1 : here.at;
  return error(RecoveryScope::Token, Code::StraySemicolon, here.span(stray),
               "a ';' cannot come {} {}", before_keyword || closes_list ? "before" : "after",
               here.quoted(before_keyword || closes_list ? stray + 1 : stray - 1))
      .help("remove it")
      .repair({stray, 1});
}

// `else:`, `else do` and `var:`
Finding stray_after_keyword(const ErrorContext& here) {
  const bool after_else =
      here.is(here.at - 1, {Else, Otherwise}) && here.is(here.at, {Then, Do, Colon});
  const bool colon = here.found == Colon && here.is(here.at - 1, {Var, Const, Type, Begin}) &&
                     here.next != EndOfFile &&
                     (here.starts_line(here.at + 1) || here.is(here.at + 2, {Colon, Comma}));
  if (!after_else && !colon) return std::nullopt;
  return error(RecoveryScope::Token, Code::UnexpectedToken, here.span(here.at), "{} takes no {}",
               here.quoted(here.at - 1), here.quoted(here.at))
      .help("remove it")
      .suggest({here.at, 1});
}

// `write.(a)`, and `write:(a, b)`, which reads as a label and a statement as far as the `,`.
Finding stray_before_arguments(const ErrorContext& here) {
  for (const std::size_t bracket : {here.at + 1, here.at, here.open_bracket()}) {
    const std::size_t sign = bracket - 1;
    if (here.kind(bracket) != LeftParen || !here.is(sign - 1, kName) ||
        !here.on_one_line(sign - 1, bracket) || !here.is_among_statements(sign)) {
      continue;
    }
    const bool stray = sign == here.at       ? here.is(sign, {Colon, Comma, DotDot})
                       : sign + 1 == here.at ? here.kind(sign) == Dot
                                             : here.is(sign, {Colon, Semicolon}) &&
                                                   here.is(sign - 2, kBeforeStatement | Colon) &&
                                                   here.is(here.at, {Comma, Colon});
    if (!stray) continue;
    return error(RecoveryScope::Token, Code::WrongPunctuation, here.span(sign),
                 "a {} cannot come between {} and its arguments", here.quoted(sign),
                 here.quoted(sign - 1))
        .help("remove it")
        .suggest({sign, 1});
  }
  return std::nullopt;
}

Finding unbalanced_bracket(const ErrorContext& here) {
  const std::size_t at = here.at;
  const std::size_t opener = here.open_bracket();
  const bool found_closer = here.is(at, {RightParen, RightBracket});
  const auto surplus = [&] {
    return error(RecoveryScope::Statement, Code::UnmatchedBracket, here.span(at),
                 "this {} has no '{}' before it", here.quoted(at),
                 here.found == RightParen ? '(' : '[')
        .help("remove it, or add the bracket that it should close")
        .suggest({at, 1});
  };
  if (opener == kNoToken) return found_closer ? Finding(surplus()) : std::nullopt;
  // `(.` is an old way to write `[`.
  if (here.input.sources.text(here.span(opener)) == "(." && here.kind(opener + 1) == Integer &&
      here.found == RightParen) {
    return number_without_digit(here, opener).suggest({at, 1, {RightBracket}});
  }
  const TokenKind closer = here.kind(opener) == LeftParen ? RightParen : RightBracket;
  const auto unclosed = [&](Span place) {
    return error(RecoveryScope::Token, Code::UnclosedBracket, place, "a '{}' is missing",
                 spelling(closer))
        .note(here.span(opener), "this {} is never closed", here.quoted(opener));
  };
  if (found_closer && here.expects(closer)) {
    if (here.next == closer && here.previous == here.found) return surplus();
    // The bracket that was found may be the right one for an outer pair.
    const std::size_t outer = here.open_bracket(opener);
    if (outer != kNoToken && !is_closed_later(here, at + 1)) {
      return unclosed(here.gap_before(at)).suggest({at, 0, {closer}});
    }
    return error(RecoveryScope::Token, Code::UnmatchedBracket, here.span(at),
                 "this {} does not match the {} before it", here.quoted(at), here.quoted(opener))
        .help("write '{}' here", spelling(closer))
        .suggest({at, 1, {closer}});
  }
  if (is_closed_later(here, at)) return std::nullopt;
  if (here.expects(closer)) return unclosed(here.gap_before(at)).suggest({at, 0, {closer}});
  // A list of parameters that is left open swallows the declarations after it.
  if (here.previous != Semicolon || !here.is(opener - 2, {Procedure, Function}))
    return std::nullopt;
  std::size_t end = opener;
  while (end + 1 < at && (here.kind(end) != Semicolon || !here.starts_line(end + 1))) ++end;
  return Diagnosis{unclosed(here.gap_before(end)).diagnostic, RecoveryScope::Routine};
}

Finding missing_semicolon(const ErrorContext& here) {
  const std::size_t at = here.at;
  if (!here.expects(Semicolon) || at == 0 || here.previous == Semicolon) return std::nullopt;
  if (lacks_dot(here)) return std::nullopt;
  const bool in_statements = here.expects(End) || here.expects(Until);
  const bool begins_item = here.is(
      at, kStatementKeyword | kName | (in_statements ? kLiteral : kDeclarationStart | Uses));
  const bool clearly_begins =
      here.starts_line(at) ||
      (here.is(at, kName) ? here.is(at + 1, {Assign, Colon}) &&
                                !here.is(at - 2, {Semicolon, Begin, Then, Do, Else})
                          : here.is(at, kStatementKeyword | kDeclarationStart) &&
                                here.is(at + 1, kExpressionStart | kStatementKeyword));
  const bool after_call = here.is(at - 1, {RightParen, End}) && here.is(at, kName) &&
                          here.next == LeftParen && here.expects(Assign);
  if (!begins_item || !(clearly_begins || after_call)) return std::nullopt;
  if (here.is(at, kLiteral) && !here.is(at + 1, {Colon, Comma, DotDot})) return std::nullopt;
  return error(RecoveryScope::Token, Code::MissingSemicolon, here.gap_before(at),
               "a ';' is missing after {}", here.quoted(at - 1))
      .help("{}", in_statements && here.is_among_statements(at)
                      ? "a ';' separates each statement from the next"
                      : "write ';' here")
      .repair({at, 0, {Semicolon}});
}

Finding wrong_punctuation(const ErrorContext& here) {
  const std::size_t at = here.at;
  const bool declaring = here.expects({Colon, Comma}) && !here.expects(Plus);
  if (here.found == Dot && here.next == Integer && here.expects(Integer) && here.touches_next(at)) {
    return number_without_digit(here, at).suggest({at, 1});
  }
  if (here.found == Comma && here.previous == Integer && here.next == Integer &&
      (here.expects(Semicolon) || here.is(at - 2, kArithmetic | kRelation)) &&
      here.touches_next(at)) {
    return replace(here, Dot, "the decimals of a number come after a point");
  }
  if (here.found == Semicolon && here.expects(Comma) &&
      (here.expects(RightParen) || here.expects(RightBracket))) {
    return replace(here, Comma, "the items in brackets are separated by ','");
  }
  if (here.found == Comma && here.expects({Semicolon, RightParen})) {
    return replace(here, Semicolon,
                   here.is(here.open_bracket() - 1, {Equal, Comma, Colon, LeftParen})
                       ? "the fields of a record are separated by ';'"
                       : "groups of parameters are separated by ';'");
  }
  if (here.found == Comma && here.expects(Semicolon) && here.is(at + 1, kName) &&
      here.is(at + 2, {Colon, Equal}) && !here.is_among_statements(at)) {
    return replace(here, Semicolon, "declarations are separated by ';'");
  }
  if (here.is(at, {Comma, Colon, Dot}) && here.expects(Semicolon) && here.next != EndOfFile &&
      here.starts_line(at + 1)) {
    return replace(here, Semicolon, "this ends with ';'");
  }
  if (here.found == Colon && here.expects(Semicolon) &&
      here.kind(here.last_before(at, {Procedure, Function, Begin})) == Procedure &&
      (here.previous == RightParen || here.kind(at - 2) == Procedure) && !here.expects(Plus)) {
    return error(RecoveryScope::Statement, Code::UnexpectedToken, here.span(at),
                 "a procedure has no result type")
        .help("to return a value, declare it with 'function'");
  }
  if (here.is(at, {Integer, Real}) && here.expects(Identifier) && here.is(at + 1, kName) &&
      here.touches_next(at)) {
    return error(RecoveryScope::Token, Code::UnexpectedToken, here.span(at),
                 "a name cannot begin with a digit")
        .suggest({at, 1});
  }
  if (here.found == Equal && declaring) {
    if (here.is(at + 1, kLiteral) && here.kind(at + 2) == Semicolon)
      return value_in_declaration(here);
    return replace(here, Colon, "a name is given its type with ':'");
  }
  if (here.found == Colon && here.expected == Equal)
    return replace(here, Equal, "a type is defined with '='");
  if (declaring && here.is(at, kName | kStructureStart) && !here.starts_line(at)) {
    if (here.is(at + 1, {Comma, Colon})) {
      return insert(here, Comma, "between these names")
          .help("if they are meant as one name, join them with '_'");
    }
    return insert(here, Colon, "between the name and its type")
        .help("the name comes first, as in 'count: integer'");
  }
  if (declaring && here.found == Semicolon) {
    return error(RecoveryScope::Statement, Code::UnexpectedToken, here.gap_before(at),
                 "{} is declared without a type", here.quoted(at - 1))
        .help("write ':' and the type, as in 'count: integer'");
  }
  if (lacks_dot(here)) return insert(here, Dot, "before the name of the field");
  if (here.is(at - 2, {Program, Procedure, Function}) && here.is(at - 1, kName) &&
      here.is(at, kName | TokenSet{Minus, Integer, Real, Dot})) {
    return error(RecoveryScope::Statement, Code::UnexpectedToken, here.span(at),
                 "the name of a {} is one word", spelling(here.kind(at - 2)))
        .help("names are made of letters, digits and '_'");
  }
  return std::nullopt;
}

Finding missing_operator(const ErrorContext& here) {
  const std::size_t at = here.at;
  if (!here.is(at, kName | kLiteral | LeftParen) || here.starts_line(at)) return std::nullopt;
  if (here.word(at) == "ln" && (here.word(at - 1) == "write" || here.word(at - 1) == "read")) {
    return error(RecoveryScope::Token, Code::UnexpectedToken, here.span(at - 1),
                 "'{}ln' is one word", here.word(at - 1))
        .help("remove the space")
        .suggest({at, 1});
  }
  if (here.expects(Assign) && here.word(at - 1).starts_with("write")) {
    return error(RecoveryScope::Statement, Code::UnclosedBracket, here.gap_before(at),
                 "the arguments of a call go in brackets")
        .help("write {}(...)", here.word(at - 1));
  }
  if (!here.expects(kRelation | kArithmetic)) return std::nullopt;
  const bool in_list = here.expects(Comma);
  const bool product = here.is(at - 1, {Integer, Real}) && here.is(at, kName | LeftParen);
  Diagnosis result = error(RecoveryScope::Statement, Code::MissingOperator, here.gap_before(at),
                           "{} is missing before {}",
                           in_list                   ? "a ',' or an operator"
                           : here.expects(Semicolon) ? "an operator or a ';'"
                                                     : "an operator",
                           here.quoted(at));
  if (product) return result.help("to multiply, write '*'").suggest({at, 0, {Star}});
  if (here.word(at - 3).starts_with("write") && here.kind(at - 2) == LeftParen &&
      here.kind(at - 1) == Identifier && here.is(at, kName) && !here.seems_declared(at - 1)) {
    result.diagnostic.with_help("if this is text to print, put it between quotes");
  }
  return result.suggest({at, 0, {in_list ? Comma : Plus}});
}

}  // namespace duet::parser
