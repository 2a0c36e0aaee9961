// Heuristics for keywords that are misspelt, missing, out of place, or used as names. A misspelling
// is found by edit distance, among only the keywords that could stand there.
#include <algorithm>

#include "parser/recovery/diagnosis.h"
#include "support/spelling.h"

namespace duet::parser {
namespace {

using namespace sets;

Diagnosis reserved(const ErrorContext& here, std::size_t index) {
  return error(RecoveryScope::Routine, Code::KeywordAsName, here.span(index),
               "{} is a keyword, so it cannot be a name", here.quoted(index))
      .help("choose another name, such as 'my{}'", spelling(here.kind(index)))
      .suggest({index, 1, {Identifier}});
}

// `then`, `do` or `of`, and the keyword that calls for it.
Finding missing_connective(const ErrorContext& here, TokenKind connective) {
  const std::size_t at = here.at;
  if (!here.expects(connective) || !here.is(at - 1, kOperandEnd | Array | Set | File))
    return std::nullopt;
  const std::size_t opener =
      here.last_before(at, connective == Then ? If
                           : connective == Do ? kDoStatementKeyword
                                              : TokenSet{Case, Array, Set, File});
  const std::size_t later =
      here.first_from(at + 1, kStatementKeyword | kAssignment | TokenSet{Semicolon, Then, Do, Of});
  if (opener == kNoToken ||
      (here.kind(later) == connective && !here.is(at, kStatementKeyword | kStructureStart)))
    return std::nullopt;
  if (here.next == connective) return std::nullopt;

  if (here.is(at, {Then, Do, Of, Colon})) {
    return error(RecoveryScope::Token, Code::MissingKeyword, here.span(at),
                 "'{}' goes with '{}', not with {}", spelling(here.kind(opener)),
                 spelling(connective), here.quoted(at))
        .help("replace it with '{}'", spelling(connective))
        .repair({at, 1, {connective}});
  }
  const TokenSet starts =
      connective == Of ? kName | kLiteral | kStructureStart | Minus : kStatementKeyword | kName;
  if (!here.is(at, starts | Semicolon)) return std::nullopt;
  return error(RecoveryScope::Token, Code::MissingKeyword, here.gap_before(at),
               "'{}' is missing from this '{}'", spelling(connective), spelling(here.kind(opener)))
      .help("write '{}' {}", spelling(connective),
            here.found == Semicolon ? "in place of the ';'" : "here")
      .repair({at, here.found == Semicolon ? 1U : 0U, {connective}});
}

// A declaration outside any section, or in a section of another kind.
Finding missing_section(const ErrorContext& here) {
  const std::size_t at = here.at;
  const auto missing = [&](std::size_t index, TokenKind keyword, std::string_view what) {
    return error(RecoveryScope::Routine, Code::MissingKeyword, here.span(index),
                 "{} declared under '{}', which is missing here", what, spelling(keyword))
        .help("write '{}' before {}", spelling(keyword), here.quoted(index))
        .repair({index, 0, {keyword}});
  };
  if (kName.contains(here.found) && here.expects(Begin)) {
    if (here.is(at + 1, {Colon, Comma})) return missing(at, Var, "variables are");
    if (here.next == Equal && here.is(at + 2, kStructureStart | Caret | LeftParen))
      return missing(at, Type, "types are");
    if (here.next == Equal && here.is(at + 2, kLiteral) && here.kind(at + 3) == Semicolon)
      return missing(at, Const, "constants are");
  }
  const bool variable_among_types =
      here.found == Colon && here.expected == Equal && !here.is(at + 1, kStructureStart);
  if ((variable_among_types ||
       (here.found == Comma && here.expects(Equal) && !here.expects(Plus))) &&
      here.kind(at - 2) == Semicolon) {
    return missing(at - 1, Var, "variables are");
  }
  const bool in_constants = here.kind(here.last_before(at, kDeclarationStart | Begin)) == Const;
  if (!in_constants || here.open_bracket() != kNoToken) return std::nullopt;
  if (kStructureStart.contains(here.found) && here.previous == Equal &&
      here.kind(at - 3) == Semicolon) {
    return missing(at - 2, Type, "types are");
  }
  if (here.found == Semicolon && here.expects(Equal) && !here.expects(Colon) &&
      !here.expects(Less)) {
    const std::size_t name = here.last_before(at, {Semicolon, Const}) + 1;
    if (here.kind(name - 1) == Semicolon && here.kind(name + 1) == Colon)
      return missing(name, Var, "variables are");
  }
  return std::nullopt;
}

// The keywords that could have stood just before the error, in place of a name.
TokenSet keywords_before(const ErrorContext& here) {
  const std::size_t at = here.at;
  if (here.is(at - 2, {Colon, Equal, Of, Packed}) && !here.is_among_statements(at)) {
    return here.found == Of                  ? TokenSet{Array, Set, File}
           : here.is(at, kStructureStart)    ? Packed
           : here.is(at, kName | Case | End) ? Record
                                             : TokenSet{};
  }
  if (!here.is(at, kExpressionStart | kStatementKeyword | kDeclarationStart)) return {};
  if (here.is(at - 2, kBeforeStatement | Colon | Record | EndOfFile))
    return kStatementKeyword | kDeclarationStart | TokenSet{Else, Until, End, Uses, Program};
  if (here.kind(at - 2) == LeftParen && !here.expects(Plus)) return kDeclarationStart;
  return here.starts_line(at) ? TokenSet{} : Not;
}

}  // namespace

Finding keyword_as_name(const ErrorContext& here) {
  const std::size_t at = here.at;
  if (is_reserved(here.found)) {
    const bool declared = here.is(at + 1, {Colon, Comma, Assign}) ||
                          (here.next == Equal && here.is(at - 1, {Semicolon, Const, Type}));
    const bool listed = here.is(at - 1, {Program, Procedure, Function, Dot, Comma, LeftParen}) &&
                        here.is(at + 1, {Semicolon, LeftParen, RightParen}) &&
                        !here.starts_line(at);
    const bool word_like = here.is(at - 1, {Semicolon, Var, Const, Type, Record, Comma, LeftParen,
                                            Begin, Dot, Program, Procedure, Function});
    if (here.expects(Identifier) && word_like && (declared || listed)) return reserved(here, at);
  }
  // A keyword that could begin something there is read as that keyword, so the error shows
  // at the next token.
  const bool begins_item = here.is(at - 2, {Semicolon, Var, Const, Type, Record, LeftParen, Begin});
  if (is_reserved(here.previous) && begins_item && here.is(at, {Colon, Comma, Assign}) &&
      here.on_one_line(at - 1, at) && here.is(at + 1, kTypeStart) && here.on_one_line(at, at + 1)) {
    return reserved(here, at - 1);
  }
  return std::nullopt;
}

Finding misspelling_of(const ErrorContext& here, std::size_t index, TokenSet keywords) {
  constexpr std::size_t kLongWord = 7;
  const std::string_view word = here.word(index);
  if (here.kind(index) != Identifier) return std::nullopt;
  // Few keywords fit in any one place, so even `fi` and `od` are worth a guess.
  SpellingGuess guess(word, word.size() < 2 ? 0 : word.size() < kLongWord ? 1 : 2);
  const TokenSet operators = kArithmetic | In;
  for (const TokenSet group : {keywords - operators, keywords - (keywords - operators)}) {
    for (const TokenInfo& token : kTokenTable) {
      if (group.contains(token.kind) && (is_reserved(token.kind) || token.kind == Forward))
        guess.consider(token.spelling);
    }
  }
  if (guess.best().empty() || guess.best() == word || here.seems_declared(index))
    return std::nullopt;
  const TokenKind meant = std::ranges::find(kTokenTable, guess.best(), &TokenInfo::spelling)->kind;
  return error(kStructural.contains(meant) ? RecoveryScope::Routine : RecoveryScope::Statement,
               Code::MisspeltKeyword, here.span(index), "{} is not a keyword; did you mean '{}'?",
               here.quoted(index), guess.best())
      .repair({index, 1, {meant}});
}

// A misspelt keyword is a name, and the parser stops there only if no name can stand there.
Finding misspelt_keyword(const ErrorContext& here) {
  const std::size_t at = here.at;
  if (!here.is(at + 1, kAssignment | Colon | Comma)) {
    // `inc(`, `ord(` and `chr(` are each one letter from an operator.
    const bool is_call = here.next == LeftParen && (here.touches_next(at) || here.starts_line(at));
    TokenSet unlikely = is_call ? TokenSet{In, Or, Shr, Shl, Mod, Set, Var, Of} : TokenSet{};
    if (!here.is(at + 1, kExpressionStart)) unlikely |= kArithmetic | In;
    if (Finding finding = misspelling_of(here, at, here.expected - unlikely)) return finding;
  }
  if (Finding finding = misspelling_of(here, at - 1, keywords_before(here))) return finding;
  // `whlie (a) do` reads as a call, and `arary[1` as an index.
  if (here.found == DotDot && here.open_bracket() != kNoToken)
    return misspelling_of(here, here.open_bracket() - 1, Array);
  const std::size_t first = here.last_before(at, kBeforeStatement) + 1;
  if (first < at && here.kind(first + 1) == LeftParen && here.expects(Assign) &&
      !here.starts_line(at)) {
    return misspelling_of(here, first, {If, While, Case, Until});
  }
  return std::nullopt;
}

Finding missing_keyword(const ErrorContext& here) {
  for (const TokenKind connective : {Then, Do, Of}) {
    if (Finding finding = missing_connective(here, connective)) return finding;
  }
  if (here.expects(To) && here.is(here.at, kName | kLiteral | DotDot | Comma) && here.next != To) {
    const bool replaces = here.is(here.at, {DotDot, Comma});
    return error(RecoveryScope::Token, Code::MissingKeyword,
                 replaces ? here.span(here.at) : here.gap_before(here.at),
                 "'to' is missing from this 'for'")
        .help("write it as 'for i := 1 to 10 do'")
        .suggest({here.at, replaces ? 1U : 0U, {To}});
  }
  const std::size_t first = here.last_before(here.at, kBeforeStatement);
  if (here.kind(first) == Else && here.expects(Assign) &&
      here.kind(here.first_from(here.at, kBeforeStatement | If)) == Then) {
    return error(RecoveryScope::Routine, Code::MissingKeyword, here.gap_before(first + 1),
                 "'else' takes no condition of its own")
        .help("write 'else if'")
        .repair({first + 1, 0, {If}});
  }
  return missing_section(here);
}

Finding misplaced_declaration(const ErrorContext& here) {
  if (here.found == Uses && here.expects(Begin) && kName.contains(here.next)) {
    return error(RecoveryScope::Statement, Code::MisplacedDeclaration, here.span(here.at),
                 "'uses' comes once, straight after the 'program' line")
        .help("list all the units there, as in 'uses crt, math;'");
  }
  // A name alone, where a list of units or a function's heading has been ended too early.
  if (here.is(here.at, kName) && here.previous == Semicolon && here.next == Semicolon &&
      here.expects(Begin) && !here.starts_line(here.at)) {
    const TokenKind first = here.kind(here.line_start(here.at));
    const bool lacks_result = first == Function && here.kind(here.at - 2) == RightParen;
    if (first == Uses || lacks_result) {
      return error(RecoveryScope::Token, Code::WrongPunctuation, here.span(here.at - 1),
                   "{}, not ';'",
                   lacks_result ? "the type of a function's result comes after ':'"
                                : "units are separated by ','")
          .repair({here.at - 1, 1, {lacks_result ? Colon : Comma}});
    }
  }
  if (here.is(here.at - 1, {Var, Const, Type}) && here.expected == kName &&
      here.is(here.at, kDeclarationStart | Begin) && here.starts_line(here.at)) {
    return error(RecoveryScope::Token, Code::UnexpectedToken, here.span(here.at - 1),
                 "nothing is declared after this {}", here.quoted(here.at - 1))
        .help("remove it, or declare something")
        .repair({here.at - 1, 1});
  }
  const bool declares = kDeclarationStart.contains(here.found) && kName.contains(here.next) &&
                        here.is(here.at + 2, {Colon, Comma, Equal, Assign, Semicolon, LeftParen});
  // A declaration at the margin is more likely the sign of a missing `end`.
  const std::size_t opener = here.last_before(here.at, {Begin, Repeat});
  if (!declares || !here.expects(kStatementStart) || opener == kNoToken ||
      (here.indentation(here.at) <= here.indentation(opener) && opener + 1 != here.at)) {
    return std::nullopt;
  }
  return error(RecoveryScope::Routine, Code::MisplacedDeclaration, here.span(here.at),
               "a declaration cannot stand among statements")
      .help("move it up, before the 'begin' of its routine or program");
}

}  // namespace duet::parser
