// Mistakes with keywords: misspelt, missing, out of place, or used as names.
#include <algorithm>

#include "parser/recovery/diagnosis.h"
#include "support/spelling.h"

namespace duet::parser {
namespace {

using namespace sets;

Diagnosis reserved(const Site& site, std::size_t index) {
  return mistake(Harm::Upset, Code::KeywordAsName, site.span(index),
                 "{} is a keyword, so it cannot be a name", site.quoted(index))
      .help("choose another name, such as 'my{}'", spelling(site.kind(index)))
      .suggest({index, 1, {Identifier}});
}

// `then`, `do` or `of`, and the keyword that calls for it.
Finding missing_link(const Site& site, TokenKind link) {
  const std::size_t at = site.at;
  if (!site.expects(link) || !site.is(at - 1, kOperandEnd | Array | Set | File))
    return std::nullopt;
  const std::size_t opener = site.last_before(at, link == Then ? If
                                                  : link == Do ? TokenSet{While, For, With}
                                                               : TokenSet{Case, Array, Set, File});
  const std::size_t later =
      site.first_from(at + 1, kStatementKeyword | kAssignment | TokenSet{Semicolon, Then, Do, Of});
  if (opener == kNowhere ||
      (site.kind(later) == link && !site.is(at, kStatementKeyword | kStructureStart)))
    return std::nullopt;
  if (site.next == link) return std::nullopt;

  if (site.is(at, {Then, Do, Of, Colon})) {
    return mistake(Harm::Slip, Code::MissingKeyword, site.span(at),
                   "'{}' goes with '{}', not with {}", spelling(site.kind(opener)), spelling(link),
                   site.quoted(at))
        .help("replace it with '{}'", spelling(link))
        .mend({at, 1, {link}});
  }
  const TokenSet starts =
      link == Of ? kName | kLiteral | kStructureStart | Minus : kStatementKeyword | kName;
  if (!site.is(at, starts | Semicolon)) return std::nullopt;
  return mistake(Harm::Slip, Code::MissingKeyword, site.gap_before(at),
                 "'{}' is missing from this '{}'", spelling(link), spelling(site.kind(opener)))
      .help("write '{}' {}", spelling(link),
            site.found == Semicolon ? "in place of the ';'" : "here")
      .mend({at, site.found == Semicolon ? 1U : 0U, {link}});
}

// A declaration outside any section, or in a section of another kind.
Finding missing_section(const Site& site) {
  const std::size_t at = site.at;
  const auto missing = [&](std::size_t index, TokenKind keyword, std::string_view what) {
    return mistake(Harm::Upset, Code::MissingKeyword, site.span(index),
                   "{} declared under '{}', which is missing here", what, spelling(keyword))
        .help("write '{}' before {}", spelling(keyword), site.quoted(index))
        .mend({index, 0, {keyword}});
  };
  if (kName.contains(site.found) && site.expects(Begin)) {
    if (site.is(at + 1, {Colon, Comma})) return missing(at, Var, "variables are");
    if (site.next == Equal && site.is(at + 2, kStructureStart | Caret | LeftParen))
      return missing(at, Type, "types are");
    if (site.next == Equal && site.is(at + 2, kLiteral) && site.kind(at + 3) == Semicolon)
      return missing(at, Const, "constants are");
  }
  const bool variable_among_types =
      site.found == Colon && site.expected == Equal && !site.is(at + 1, kStructureStart);
  if ((variable_among_types ||
       (site.found == Comma && site.expects(Equal) && !site.expects(Plus))) &&
      site.kind(at - 2) == Semicolon) {
    return missing(at - 1, Var, "variables are");
  }
  const bool in_constants = site.kind(site.last_before(at, kDeclarationStart | Begin)) == Const;
  if (!in_constants || site.open_bracket() != kNowhere) return std::nullopt;
  if (kStructureStart.contains(site.found) && site.previous == Equal &&
      site.kind(at - 3) == Semicolon) {
    return missing(at - 2, Type, "types are");
  }
  if (site.found == Semicolon && site.expects(Equal) && !site.expects(Colon) &&
      !site.expects(Less)) {
    const std::size_t name = site.last_before(at, {Semicolon, Const}) + 1;
    if (site.kind(name - 1) == Semicolon && site.kind(name + 1) == Colon)
      return missing(name, Var, "variables are");
  }
  return std::nullopt;
}

// The keywords that could have stood just before the error, in place of a name.
TokenSet keywords_before(const Site& site) {
  const std::size_t at = site.at;
  if (site.is(at - 2, {Colon, Equal, Of, Packed}) && !site.is_among_statements(at)) {
    return site.found == Of                  ? TokenSet{Array, Set, File}
           : site.is(at, kStructureStart)    ? Packed
           : site.is(at, kName | Case | End) ? Record
                                             : TokenSet{};
  }
  if (!site.is(at, kExpressionStart | kStatementKeyword | kDeclarationStart)) return {};
  if (site.is(at - 2, kBeforeStatement | Colon | Record | EndOfFile))
    return kStatementKeyword | kDeclarationStart | TokenSet{Else, Until, End, Uses, Program};
  if (site.kind(at - 2) == LeftParen && !site.expects(Plus)) return kDeclarationStart;
  return site.starts_line(at) ? TokenSet{} : Not;
}

}  // namespace

Finding keyword_as_name(const Site& site) {
  const std::size_t at = site.at;
  if (is_reserved(site.found)) {
    const bool declared = site.is(at + 1, {Colon, Comma, Assign}) ||
                          (site.next == Equal && site.is(at - 1, {Semicolon, Const, Type}));
    const bool listed = site.is(at - 1, {Program, Procedure, Function, Dot, Comma, LeftParen}) &&
                        site.is(at + 1, {Semicolon, LeftParen, RightParen}) &&
                        !site.starts_line(at);
    const bool word_like = site.is(at - 1, {Semicolon, Var, Const, Type, Record, Comma, LeftParen,
                                            Begin, Dot, Program, Procedure, Function});
    if (site.expects(Identifier) && word_like && (declared || listed)) return reserved(site, at);
  }
  // A keyword that could begin something there is taken at its word, and fails on the next token.
  const bool begins_item = site.is(at - 2, {Semicolon, Var, Const, Type, Record, LeftParen, Begin});
  if (is_reserved(site.previous) && begins_item && site.is(at, {Colon, Comma, Assign}) &&
      site.on_one_line(at - 1, at) && site.is(at + 1, kTypeStart) && site.on_one_line(at, at + 1)) {
    return reserved(site, at - 1);
  }
  return std::nullopt;
}

Finding misspelling_of(const Site& site, std::size_t index, TokenSet keywords) {
  constexpr std::size_t kLongWord = 7;
  const std::string_view word = site.word(index);
  if (site.kind(index) != Identifier) return std::nullopt;
  // Few keywords fit in any one place, so even `fi` and `od` are worth a guess.
  SpellingGuess guess(word, word.size() < 2 ? 0 : word.size() < kLongWord ? 1 : 2);
  const TokenSet operators = kArithmetic | In;
  for (const TokenSet group : {keywords - operators, keywords - (keywords - operators)}) {
    for (const TokenInfo& token : kTokenTable) {
      if (group.contains(token.kind) && (is_reserved(token.kind) || token.kind == Forward))
        guess.consider(token.spelling);
    }
  }
  if (guess.best().empty() || guess.best() == word || site.seems_declared(index))
    return std::nullopt;
  const TokenKind meant = std::ranges::find(kTokenTable, guess.best(), &TokenInfo::spelling)->kind;
  return mistake(kStructural.contains(meant) ? Harm::Upset : Harm::Puzzle, Code::MisspeltKeyword,
                 site.span(index), "{} is not a keyword; did you mean '{}'?", site.quoted(index),
                 guess.best())
      .mend({index, 1, {meant}});
}

// A misspelt keyword is a name, and the parser stops there only if no name can stand there.
Finding misspelt_keyword(const Site& site) {
  const std::size_t at = site.at;
  if (!site.is(at + 1, kAssignment | Colon | Comma)) {
    // `inc(`, `ord(` and `chr(` are each one letter from an operator.
    const bool is_call = site.next == LeftParen && (site.touches_next(at) || site.starts_line(at));
    TokenSet unlikely = is_call ? TokenSet{In, Or, Shr, Shl, Mod, Set, Var, Of} : TokenSet{};
    if (!site.is(at + 1, kExpressionStart)) unlikely |= kArithmetic | In;
    if (Finding finding = misspelling_of(site, at, site.expected - unlikely)) return finding;
  }
  if (Finding finding = misspelling_of(site, at - 1, keywords_before(site))) return finding;
  // `whlie (a) do` reads as a call, and `arary[1` as an index.
  if (site.found == DotDot && site.open_bracket() != kNowhere)
    return misspelling_of(site, site.open_bracket() - 1, Array);
  const std::size_t first = site.last_before(at, kBeforeStatement) + 1;
  if (first < at && site.kind(first + 1) == LeftParen && site.expects(Assign) &&
      !site.starts_line(at)) {
    return misspelling_of(site, first, {If, While, Case, Until});
  }
  return std::nullopt;
}

Finding missing_keyword(const Site& site) {
  for (const TokenKind link : {Then, Do, Of}) {
    if (Finding finding = missing_link(site, link)) return finding;
  }
  if (site.expects(To) && site.is(site.at, kName | kLiteral | DotDot | Comma) && site.next != To) {
    const bool replaces = site.is(site.at, {DotDot, Comma});
    return mistake(Harm::Slip, Code::MissingKeyword,
                   replaces ? site.span(site.at) : site.gap_before(site.at),
                   "'to' is missing from this 'for'")
        .help("write it as 'for i := 1 to 10 do'")
        .suggest({site.at, replaces ? 1U : 0U, {To}});
  }
  const std::size_t first = site.last_before(site.at, kBeforeStatement);
  if (site.kind(first) == Else && site.expects(Assign) &&
      site.kind(site.first_from(site.at, kBeforeStatement | If)) == Then) {
    return mistake(Harm::Upset, Code::MissingKeyword, site.gap_before(first + 1),
                   "'else' takes no condition of its own")
        .help("write 'else if'")
        .mend({first + 1, 0, {If}});
  }
  return missing_section(site);
}

Finding misplaced_declaration(const Site& site) {
  if (site.found == Uses && site.expects(Begin) && kName.contains(site.next)) {
    return mistake(Harm::Puzzle, Code::MisplacedDeclaration, site.span(site.at),
                   "'uses' comes once, straight after the 'program' line")
        .help("list all the units there, as in 'uses crt, math;'");
  }
  // A name alone, where a list of units or a function's heading has been ended too early.
  if (site.is(site.at, kName) && site.previous == Semicolon && site.next == Semicolon &&
      site.expects(Begin) && !site.starts_line(site.at)) {
    const TokenKind first = site.kind(site.line_start(site.at));
    const bool lacks_result = first == Function && site.kind(site.at - 2) == RightParen;
    if (first == Uses || lacks_result) {
      return mistake(Harm::Slip, Code::WrongPunctuation, site.span(site.at - 1), "{}, not ';'",
                     lacks_result ? "the type of a function's result comes after ':'"
                                  : "units are separated by ','")
          .mend({site.at - 1, 1, {lacks_result ? Colon : Comma}});
    }
  }
  if (site.is(site.at - 1, {Var, Const, Type}) && site.expected == kName &&
      site.is(site.at, kDeclarationStart | Begin) && site.starts_line(site.at)) {
    return mistake(Harm::Slip, Code::UnexpectedToken, site.span(site.at - 1),
                   "nothing is declared after this {}", site.quoted(site.at - 1))
        .help("remove it, or declare something")
        .mend({site.at - 1, 1});
  }
  const bool declares = kDeclarationStart.contains(site.found) && kName.contains(site.next) &&
                        site.is(site.at + 2, {Colon, Comma, Equal, Assign, Semicolon, LeftParen});
  // A declaration at the margin is more likely the sign of a missing `end`.
  const std::size_t opener = site.last_before(site.at, {Begin, Repeat});
  if (!declares || !site.expects(kStatementStart) || opener == kNowhere ||
      (site.indentation(site.at) <= site.indentation(opener) && opener + 1 != site.at)) {
    return std::nullopt;
  }
  return mistake(Harm::Upset, Code::MisplacedDeclaration, site.span(site.at),
                 "a declaration cannot stand among statements")
      .help("move it up, before the 'begin' of its routine or program");
}

}  // namespace duet::parser
