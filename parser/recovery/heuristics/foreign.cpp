// Heuristics for syntax from other languages and from mathematics, such as `i++`, `return` and
// `x^2`. These are made of Pascal's own tokens, so the lexer cannot catch them. The table plays the
// part of a grammar's error productions: wrong forms that are known, each with its own message.
#include "parser/recovery/diagnosis.h"

namespace duet::parser {
namespace {

using namespace sets;

// The tokens before, at and after the error, and some that the parser must have expected.
struct Pattern {
  TokenSet previous;
  TokenSet found;
  TokenSet next;
  TokenSet expected;
  std::string_view message;
  std::string_view help;
  bool blames_previous = false;
};

constexpr TokenSet kAny;
constexpr TokenSet kBeforeComparison{And, Or, LeftParen};
constexpr TokenSet kBetweenStatements{Semicolon, Begin};
constexpr TokenSet kNamedAfterEnd{If, While, For, Case};
constexpr TokenSet kNumber{Integer, Real};
constexpr std::string_view kNoPower = "'^' does not raise to a power in Pascal";
constexpr std::string_view kUseSqr = "use 'sqr(x)', or 'power(x, y)' from the unit math";
constexpr std::string_view kNoDoLoop = "no statement begins with 'do'";
constexpr std::string_view kUseRepeat =
    "to test after the body, write 'repeat ... until condition'";

constexpr Pattern kPatterns[] = {
    {kAny, Plus, Plus, Assign, "Pascal has no '++'", "write 'inc(n)'"},
    {kAny, Minus, Minus, Assign, "Pascal has no '--'", "write 'dec(n)'"},
    {kAny, Minus, Minus, kStatementStart, "'--' does not begin a comment in Pascal",
     "write // or { ... }"},
    {kAny, Less, Minus, Assign, "an assignment is written ':=', not '<-'", "write ':=' here"},
    {kAny, Caret, kNumber, Plus, kNoPower, kUseSqr},
    {Caret, kNumber, kAny, Plus, kNoPower, kUseSqr, true},
    {kAny, Not, In, In, "Pascal has no 'not in'", "write 'not (x in s)'"},
    {kBeforeComparison, kRelation, kAny, Identifier, "each comparison needs a value on both sides",
     "repeat it, as in '(x > 0) and (x < 5)'"},
    {For, LeftParen, kAny, kAny, "the head of a 'for' loop has no brackets",
     "write it as 'for i := 1 to 10 do'"},
    {For, Var, kAny, kAny, "a 'for' loop cannot declare its variable",
     "declare it under 'var', before 'begin'"},
    {kBetweenStatements, Do, kAny, kStatementStart, kNoDoLoop, kUseRepeat},
    {End, kNamedAfterEnd, Semicolon, kAny, "'end' does not say what it ends",
     "write just 'end', and only where it closes a 'begin' or a 'case'"},
    {Array, LeftParen, kAny, LeftBracket, "the bounds of an array go in square brackets",
     "write it as 'array[1..10] of integer'"},
    {DotDot, Dot, kAny, kAny, "a range is written with two dots", "write it as '1..10'", true},
};

bool matches(TokenSet kinds, TokenKind kind) { return kinds.empty() || kinds.contains(kind); }

Diagnosis foreign(const ErrorContext& here, RecoveryScope scope, std::size_t index,
                  std::string_view what) {
  return error(scope, Code::ForeignSyntax, here.span(index), "Pascal has no {}", what);
}

Finding foreign_word(const ErrorContext& here, std::size_t index) {
  const std::string_view word = here.word(index);
  if (word.empty() || here.seems_declared(index)) return std::nullopt;
  if (word == "return" && index + 1 == here.at && here.expects(Assign) &&
      kExpressionStart.contains(here.found)) {
    return foreign(here, RecoveryScope::Token, index, "'return' statement")
        .help("assign the value to the function's name, or write 'exit(value)' to leave at once")
        .suggest({here.at, 0, {Assign}});
  }
  if (word == "elseif" || word == "elsif" || word == "elif") {
    const std::size_t first = index - (here.kind(index - 1) == Semicolon ? 1 : 0);
    return foreign(here, RecoveryScope::Routine, index, here.quoted(index))
        .help("write 'else if', as two words{}", first < index ? ", with no ';' before them" : "")
        .repair({first, index + 1 - first, {Else, If}});
  }
  if (word == "step" && index == here.at && here.expects(Do)) {
    return foreign(here, RecoveryScope::Token, index, "'step' in a 'for' loop")
        .help("'to' counts up by 1 and 'downto' down; for another step, use 'while'");
  }
  if (word == "down" && index == here.at && here.next == To && here.expects(Downto)) {
    return error(RecoveryScope::Token, Code::MisspeltKeyword, here.span(index),
                 "'downto' is one word")
        .help("remove the space")
        .repair({index, 2, {Downto}});
  }
  return std::nullopt;
}

// `while condition;` at the foot of a loop, in line with its `do` or `repeat`.
Finding closing_while(const ErrorContext& here) {
  const std::size_t word =
      here.expects(Do) ? here.last_before(here.at, kDoStatementKeyword) : here.at;
  if (here.kind(word) != While || here.kind(here.first_from(word, kBeforeStatement)) != Semicolon)
    return std::nullopt;
  for (const std::size_t i : indices_before(here.line_start(word))) {
    if (!here.starts_line(i) || here.indentation(i) > here.indentation(word) ||
        here.is(i, {Begin, End}))
      continue;
    // That `do` has had this very error, so here it is taken for a cascade.
    if (here.kind(i) == Do)
      return error(RecoveryScope::Routine, Code::ForeignSyntax, here.span(i), "{}", kNoDoLoop)
          .help("{}", kUseRepeat);
    if (here.kind(i) != Repeat || here.balance.missing_untils <= 0) break;
    return error(RecoveryScope::Routine, Code::ForeignSyntax, here.span(word),
                 "a 'repeat' loop ends with 'until', not with 'while'")
        .help("write 'until', and the condition on which the loop stops");
  }
  return std::nullopt;
}

}  // namespace

Finding foreign_syntax(const ErrorContext& here) {
  if (Finding finding = closing_while(here)) return finding;
  for (const std::size_t index : {here.at, here.at - 1, here.line_start(here.at)}) {
    if (Finding finding = foreign_word(here, index)) return finding;
  }
  for (const Pattern& pattern : kPatterns) {
    if (!matches(pattern.previous, here.previous) || !matches(pattern.found, here.found) ||
        !matches(pattern.next, here.next) || !here.expects(pattern.expected)) {
      continue;
    }
    const RecoveryScope scope =
        here.is(here.at - 1, {For, End}) || (is_reserved(here.found) && here.expects(Semicolon))
            ? RecoveryScope::Routine
            : RecoveryScope::Statement;
    return error(scope, Code::ForeignSyntax, here.span(here.at - (pattern.blames_previous ? 1 : 0)),
                 "{}", pattern.message)
        .help("{}", pattern.help);
  }
  return std::nullopt;
}

}  // namespace duet::parser
