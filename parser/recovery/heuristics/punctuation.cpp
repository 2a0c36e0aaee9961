// Mistakes with semicolons, commas, brackets, `=` and `:=`.
#include "parser/recovery/diagnosis.h"

namespace duet::parser {
namespace {

using namespace sets;

// Whether a bracket from `index` on closes the one that is open there.
bool is_closed_later(const Site& site, std::size_t index) {
  constexpr std::size_t kReach = 1000;
  int depth = 0;
  for (std::size_t i = index; i < index + kReach; ++i) {
    if (site.is(i, {Begin, Assign, EndOfFile}) && i > index) break;
    if (site.is(i, {LeftParen, LeftBracket})) ++depth;
    if (site.is(i, {RightParen, RightBracket}) && depth-- == 0) return true;
  }
  return false;
}

Diagnosis replace(const Site& site, TokenKind meant, std::string_view why) {
  return mistake(Harm::Slip, Code::WrongPunctuation, site.span(site.at), "{}, not {}", why,
                 site.quoted(site.at))
      .help("write '{}' here", spelling(meant))
      .suggest({site.at, 1, {meant}});
}

Diagnosis insert(const Site& site, TokenKind meant, std::string_view where) {
  return mistake(Harm::Puzzle, Code::WrongPunctuation, site.gap_before(site.at),
                 "a '{}' is missing {}", spelling(meant), where)
      .suggest({site.at, 0, {meant}});
}

Diagnosis number_without_digit(const Site& site, std::size_t point) {
  return mistake(Harm::Slip, Code::BadNumber, site.span(point), "a number begins with a digit")
      .help("write 0.{}", site.input.sources.text(site.span(point + 1)));
}

// `p^next` or `pupils[i]name`
bool lacks_dot(const Site& site) {
  if (!site.expects(Dot) || !site.is(site.at, kName)) return false;
  return site.previous == Caret ? !site.starts_line(site.at)
                                : site.previous == RightBracket && site.touches_next(site.at - 1) &&
                                      site.is_among_statements(site.at);
}

Diagnosis value_in_declaration(const Site& site) {
  return mistake(Harm::Puzzle, Code::MisplacedStatement, site.span(site.at),
                 "a variable is declared with its type, and assigned to later")
      .help("declare it as in 'count: integer', and move the assignment after 'begin'");
}

// `:=` where the grammar has `=` or `:`
Finding misplaced_assign(const Site& site) {
  const std::size_t at = site.at;
  if (site.starts_line(at - 1) && site.is(at - 2, kArithmetic | kRelation | Assign)) {
    return mistake(Harm::Puzzle, Code::UnexpectedToken, site.gap_before(at - 1),
                   "expected an expression after {}", site.quoted(at - 2));
  }
  if (site.expects(Less)) {
    const std::size_t start =
        site.last_before(at, {If, While, Until, Assign, Semicolon, Then, Do, Begin});
    if (!site.is(start, {If, While, Until})) return std::nullopt;
    return mistake(Harm::Slip, Code::AssignForEquals, site.span(at),
                   "':=' assigns, but a condition compares")
        .help("write '=' to compare")
        .mend({at, 1, {Equal}});
  }
  if (site.expects(Equal)) {
    return mistake(Harm::Slip, Code::AssignForEquals, site.span(at),
                   "a declaration gives its value with '=', not ':='")
        .help("write '=' here")
        .mend({at, 1, {Equal}});
  }
  if (!site.expects({Colon, Comma})) return std::nullopt;
  if (site.is_among_statements(at)) return std::nullopt;
  if (site.is(at + 1, kName | kStructureStart))
    return replace(site, Colon, "a name is given its type with ':'");
  return value_in_declaration(site);
}

}  // namespace

Finding confused_equals(const Site& site) {
  const std::size_t at = site.at;
  if (site.found == Assign && at > 0) return misplaced_assign(site);
  if (site.found == Colon && site.next == Equal && site.expects(Assign)) {
    return mistake(Harm::Slip, Code::EqualsForAssign, site.span(at), "':=' has no space in it")
        .mend({at, 2, {Assign}});
  }
  if (site.found == Greater && site.previous == Less && kExpressionStart.contains(site.next)) {
    return mistake(Harm::Slip, Code::WrongPunctuation, site.span(at - 1), "'<>' has no space in it")
        .mend({at - 1, 2, {NotEqual}});
  }
  if (site.found != Equal) return std::nullopt;
  if (site.previous == Colon && site.expects(kStatementStart) && site.is(at - 2, kName)) {
    return mistake(Harm::Slip, Code::EqualsForAssign, site.span(at - 1), "':=' has no space in it")
        .mend({at - 1, 2, {Assign}});
  }
  if (site.is(at - 1, {Less, Greater}) && kExpressionStart.contains(site.next)) {
    return mistake(Harm::Slip, Code::WrongPunctuation, site.span(at - 1),
                   "'{}=' has no space in it", spelling(site.previous))
        .mend({at - 1, 2, {site.previous == Less ? LessEqual : GreaterEqual}});
  }
  const bool is_condition = site.is(
      site.first_from(at, {Then, Do, To, Downto, Semicolon, If, While, With, For}), {Then, Do});
  if (!site.expects(Assign) || is_condition || !site.is(at + 1, kExpressionStart | Colon))
    return std::nullopt;
  return mistake(Harm::Slip, Code::EqualsForAssign, site.span(at),
                 "'=' compares; an assignment is written ':='")
      .help("write ':=' here")
      .mend({at, site.next == Colon ? 2U : 1U, {Assign}});
}

Finding stray_semicolon(const Site& site) {
  const bool before_keyword = site.is(site.at + 1, {Then, Do, Of}) && site.expects(site.next);
  const bool doubled =
      site.previous == Semicolon || site.is(site.at - 1, {Var, Const, Type, Record, Of});
  const bool closes_list = site.previous == Semicolon && site.found == RightParen &&
                           site.expects(Var) && !site.expects(Begin);
  if (!closes_list &&
      (site.found != Semicolon || !(before_keyword || (doubled && site.expects(site.next)))))
    return std::nullopt;
  const std::size_t stray = closes_list ? site.at - 1 : site.at;
  return mistake(Harm::Slip, Code::StraySemicolon, site.span(stray), "a ';' cannot come {} {}",
                 before_keyword || closes_list ? "before" : "after",
                 site.quoted(before_keyword || closes_list ? stray + 1 : stray - 1))
      .help("remove it")
      .mend({stray, 1});
}

// `else:`, `else do` and `var:`
Finding stray_after_keyword(const Site& site) {
  const bool after_else =
      site.is(site.at - 1, {Else, Otherwise}) && site.is(site.at, {Then, Do, Colon});
  const bool colon = site.found == Colon && site.is(site.at - 1, {Var, Const, Type, Begin}) &&
                     site.next != EndOfFile &&
                     (site.starts_line(site.at + 1) || site.is(site.at + 2, {Colon, Comma}));
  if (!after_else && !colon) return std::nullopt;
  return mistake(Harm::Slip, Code::UnexpectedToken, site.span(site.at), "{} takes no {}",
                 site.quoted(site.at - 1), site.quoted(site.at))
      .help("remove it")
      .suggest({site.at, 1});
}

// `write.(a)`, and `write:(a, b)`, which reads as a label and a statement as far as the `,`.
Finding stray_before_arguments(const Site& site) {
  for (const std::size_t bracket : {site.at + 1, site.at, site.open_bracket()}) {
    const std::size_t sign = bracket - 1;
    if (site.kind(bracket) != LeftParen || !site.is(sign - 1, kName) ||
        !site.on_one_line(sign - 1, bracket) || !site.is_among_statements(sign)) {
      continue;
    }
    const bool stray = sign == site.at       ? site.is(sign, {Colon, Comma, DotDot})
                       : sign + 1 == site.at ? site.kind(sign) == Dot
                                             : site.is(sign, {Colon, Semicolon}) &&
                                                   site.is(sign - 2, kBeforeStatement | Colon) &&
                                                   site.is(site.at, {Comma, Colon});
    if (!stray) continue;
    return mistake(Harm::Slip, Code::WrongPunctuation, site.span(sign),
                   "a {} cannot come between {} and its arguments", site.quoted(sign),
                   site.quoted(sign - 1))
        .help("remove it")
        .suggest({sign, 1});
  }
  return std::nullopt;
}

Finding unbalanced_bracket(const Site& site) {
  const std::size_t at = site.at;
  const std::size_t opener = site.open_bracket();
  const bool found_closer = site.is(at, {RightParen, RightBracket});
  const auto surplus = [&] {
    return mistake(Harm::Puzzle, Code::UnmatchedBracket, site.span(at),
                   "this {} has no '{}' before it", site.quoted(at),
                   site.found == RightParen ? '(' : '[')
        .help("remove it, or add the bracket that it should close")
        .suggest({at, 1});
  };
  if (opener == kNowhere) return found_closer ? Finding(surplus()) : std::nullopt;
  // `(.` is an old way to write `[`.
  if (site.input.sources.text(site.span(opener)) == "(." && site.kind(opener + 1) == Integer &&
      site.found == RightParen) {
    return number_without_digit(site, opener).suggest({at, 1, {RightBracket}});
  }
  const TokenKind closer = site.kind(opener) == LeftParen ? RightParen : RightBracket;
  const auto unclosed = [&](Span place) {
    return mistake(Harm::Slip, Code::UnclosedBracket, place, "a '{}' is missing", spelling(closer))
        .note(site.span(opener), fmt::format("this {} is never closed", site.quoted(opener)));
  };
  if (found_closer && site.expects(closer)) {
    if (site.next == closer && site.previous == site.found) return surplus();
    // The bracket that was found may be the right one for an outer pair.
    const std::size_t outer = site.open_bracket(opener);
    if (outer != kNowhere && !is_closed_later(site, at + 1)) {
      return unclosed(site.gap_before(at)).suggest({at, 0, {closer}});
    }
    return mistake(Harm::Slip, Code::UnmatchedBracket, site.span(at),
                   "this {} does not match the {} before it", site.quoted(at), site.quoted(opener))
        .help("write '{}' here", spelling(closer))
        .suggest({at, 1, {closer}});
  }
  if (is_closed_later(site, at)) return std::nullopt;
  if (site.expects(closer)) return unclosed(site.gap_before(at)).suggest({at, 0, {closer}});
  // A list of parameters that is left open swallows the declarations after it.
  if (site.previous != Semicolon || !site.is(opener - 2, {Procedure, Function}))
    return std::nullopt;
  std::size_t end = opener;
  while (end + 1 < at && (site.kind(end) != Semicolon || !site.starts_line(end + 1))) ++end;
  Diagnosis result = unclosed(site.gap_before(end));
  result.harm = Harm::Upset;
  return result;
}

Finding missing_semicolon(const Site& site) {
  const std::size_t at = site.at;
  if (!site.expects(Semicolon) || at == 0 || site.previous == Semicolon) return std::nullopt;
  if (lacks_dot(site)) return std::nullopt;
  const bool in_statements = site.expects(End) || site.expects(Until);
  const bool begins_item = site.is(
      at, kStatementKeyword | kName | (in_statements ? kLiteral : kDeclarationStart | Uses));
  const bool plainly =
      site.starts_line(at) ||
      (site.is(at, kName) ? site.is(at + 1, {Assign, Colon}) &&
                                !site.is(at - 2, {Semicolon, Begin, Then, Do, Else})
                          : site.is(at, kStatementKeyword | kDeclarationStart) &&
                                site.is(at + 1, kExpressionStart | kStatementKeyword));
  const bool after_call = site.is(at - 1, {RightParen, End}) && site.is(at, kName) &&
                          site.next == LeftParen && site.expects(Assign);
  if (!begins_item || !(plainly || after_call)) return std::nullopt;
  if (site.is(at, kLiteral) && !site.is(at + 1, {Colon, Comma, DotDot})) return std::nullopt;
  return mistake(Harm::Slip, Code::MissingSemicolon, site.gap_before(at),
                 "a ';' is missing after {}", site.quoted(at - 1))
      .help("{}", in_statements && site.is_among_statements(at)
                      ? "a ';' separates each statement from the next"
                      : "write ';' here")
      .mend({at, 0, {Semicolon}});
}

Finding wrong_punctuation(const Site& site) {
  const std::size_t at = site.at;
  const bool declaring = site.expects({Colon, Comma}) && !site.expects(Plus);
  if (site.found == Dot && site.next == Integer && site.expects(Integer) && site.touches_next(at)) {
    return number_without_digit(site, at).suggest({at, 1});
  }
  if (site.found == Comma && site.previous == Integer && site.next == Integer &&
      (site.expects(Semicolon) || site.is(at - 2, kArithmetic | kRelation)) &&
      site.touches_next(at)) {
    return replace(site, Dot, "the decimals of a number come after a point");
  }
  if (site.found == Semicolon && site.expects(Comma) &&
      (site.expects(RightParen) || site.expects(RightBracket))) {
    return replace(site, Comma, "the items in brackets are separated by ','");
  }
  if (site.found == Comma && site.expects({Semicolon, RightParen})) {
    return replace(site, Semicolon,
                   site.is(site.open_bracket() - 1, {Equal, Comma, Colon, LeftParen})
                       ? "the fields of a record are separated by ';'"
                       : "groups of parameters are separated by ';'");
  }
  if (site.found == Comma && site.expects(Semicolon) && site.is(at + 1, kName) &&
      site.is(at + 2, {Colon, Equal}) && !site.is_among_statements(at)) {
    return replace(site, Semicolon, "declarations are separated by ';'");
  }
  if (site.is(at, {Comma, Colon, Dot}) && site.expects(Semicolon) && site.next != EndOfFile &&
      site.starts_line(at + 1)) {
    return replace(site, Semicolon, "this ends with ';'");
  }
  if (site.found == Colon && site.expects(Semicolon) &&
      site.kind(site.last_before(at, {Procedure, Function, Begin})) == Procedure &&
      (site.previous == RightParen || site.kind(at - 2) == Procedure) && !site.expects(Plus)) {
    return mistake(Harm::Puzzle, Code::UnexpectedToken, site.span(at),
                   "a procedure has no result type")
        .help("to return a value, declare it with 'function'");
  }
  if (site.is(at, {Integer, Real}) && site.expects(Identifier) && site.is(at + 1, kName) &&
      site.touches_next(at)) {
    return mistake(Harm::Slip, Code::UnexpectedToken, site.span(at),
                   "a name cannot begin with a digit")
        .suggest({at, 1});
  }
  if (site.found == Equal && declaring) {
    if (site.is(at + 1, kLiteral) && site.kind(at + 2) == Semicolon)
      return value_in_declaration(site);
    return replace(site, Colon, "a name is given its type with ':'");
  }
  if (site.found == Colon && site.expected == Equal)
    return replace(site, Equal, "a type is defined with '='");
  if (declaring && site.is(at, kName | kStructureStart) && !site.starts_line(at)) {
    if (site.is(at + 1, {Comma, Colon})) {
      return insert(site, Comma, "between these names")
          .help("if they are meant as one name, join them with '_'");
    }
    return insert(site, Colon, "between the name and its type")
        .help("the name comes first, as in 'count: integer'");
  }
  if (declaring && site.found == Semicolon) {
    return mistake(Harm::Puzzle, Code::UnexpectedToken, site.gap_before(at),
                   "{} is declared without a type", site.quoted(at - 1))
        .help("write ':' and the type, as in 'count: integer'");
  }
  if (lacks_dot(site)) return insert(site, Dot, "before the name of the field");
  if (site.is(at - 2, {Program, Procedure, Function}) && site.is(at - 1, kName) &&
      site.is(at, kName | TokenSet{Minus, Integer, Real, Dot})) {
    return mistake(Harm::Puzzle, Code::UnexpectedToken, site.span(at),
                   "the name of a {} is one word", spelling(site.kind(at - 2)))
        .help("names are made of letters, digits and '_'");
  }
  return std::nullopt;
}

Finding missing_operator(const Site& site) {
  const std::size_t at = site.at;
  if (!site.is(at, kName | kLiteral | LeftParen) || site.starts_line(at)) return std::nullopt;
  if (site.word(at) == "ln" && (site.word(at - 1) == "write" || site.word(at - 1) == "read")) {
    return mistake(Harm::Slip, Code::UnexpectedToken, site.span(at - 1), "'{}ln' is one word",
                   site.word(at - 1))
        .help("remove the space")
        .suggest({at, 1});
  }
  if (site.expects(Assign) && site.word(at - 1).starts_with("write")) {
    return mistake(Harm::Puzzle, Code::UnclosedBracket, site.gap_before(at),
                   "the arguments of a call go in brackets")
        .help("write {}(...)", site.word(at - 1));
  }
  if (!site.expects(kRelation | kArithmetic)) return std::nullopt;
  const bool in_list = site.expects(Comma);
  const bool product = site.is(at - 1, {Integer, Real}) && site.is(at, kName | LeftParen);
  Diagnosis result =
      mistake(Harm::Puzzle, Code::MissingOperator, site.gap_before(at), "{} is missing before {}",
              in_list                   ? "a ',' or an operator"
              : site.expects(Semicolon) ? "an operator or a ';'"
                                        : "an operator",
              site.quoted(at));
  if (product) return std::move(result).help("to multiply, write '*'").suggest({at, 0, {Star}});
  if (site.word(at - 3).starts_with("write") && site.kind(at - 2) == LeftParen &&
      site.kind(at - 1) == Identifier && site.is(at, kName) && !site.seems_declared(at - 1)) {
    result.diagnostic.with_help("if this is text to print, put it between quotes");
  }
  return std::move(result).suggest({at, 0, {in_list ? Comma : Plus}});
}

}  // namespace duet::parser
