// Habits from other languages, and from mathematics, that are made of Pascal's own tokens.
#include "parser/recovery/diagnosis.h"

namespace duet::parser {
namespace {

using namespace sets;

// An empty set matches any token.
struct Habit {
  TokenSet previous;
  TokenSet found;
  TokenSet next;
  TokenSet expected;
  std::string_view message;
  std::string_view help;
  bool blames_previous = false;
};

constexpr TokenSet kNumber{Integer, Real};
constexpr std::string_view kNoPower = "'^' does not raise to a power in Pascal";
constexpr std::string_view kUseSqr = "use 'sqr(x)', or 'power(x, y)' from the unit math";
constexpr std::string_view kNoDoLoop = "no statement begins with 'do'";
constexpr std::string_view kUseRepeat =
    "to test after the body, write 'repeat ... until condition'";

constexpr Habit kHabits[] = {
    {{}, Plus, Plus, Assign, "Pascal has no '++'", "write 'inc(n)'"},
    {{}, Minus, Minus, Assign, "Pascal has no '--'", "write 'dec(n)'"},
    {{},
     Minus,
     Minus,
     kStatementStart,
     "'--' does not begin a comment in Pascal",
     "write // or { ... }"},
    {{}, Less, Minus, Assign, "an assignment is written ':=', not '<-'", "write ':=' here"},
    {{}, Caret, kNumber, Plus, kNoPower, kUseSqr},
    {Caret, kNumber, {}, Plus, kNoPower, kUseSqr, true},
    {{}, Not, In, In, "Pascal has no 'not in'", "write 'not (x in s)'"},
    {{And, Or, LeftParen},
     kRelation,
     {},
     Identifier,
     "each comparison needs a value on both sides",
     "repeat it, as in '(x > 0) and (x < 5)'"},
    {For,
     LeftParen,
     {},
     {},
     "the head of a 'for' loop has no brackets",
     "write it as 'for i := 1 to 10 do'"},
    {For,
     Var,
     {},
     {},
     "a 'for' loop cannot declare its variable",
     "declare it under 'var', before 'begin'"},
    {{Semicolon, Begin}, Do, {}, kStatementStart, kNoDoLoop, kUseRepeat},
    {End,
     {If, While, For, Case},
     Semicolon,
     {},
     "'end' does not say what it ends",
     "write just 'end', and only where it closes a 'begin' or a 'case'"},
    {Array,
     LeftParen,
     {},
     LeftBracket,
     "the bounds of an array go in square brackets",
     "write it as 'array[1..10] of integer'"},
    {DotDot, Dot, {}, {}, "a range is written with two dots", "write it as '1..10'", true},
};

bool matches(TokenSet pattern, TokenKind kind) { return pattern.empty() || pattern.contains(kind); }

Diagnosis foreign(const Site& site, Harm harm, std::size_t index, std::string_view what) {
  return mistake(harm, Code::ForeignSyntax, site.span(index), "Pascal has no {}", what);
}

Finding foreign_word(const Site& site, std::size_t index) {
  const std::string_view word = site.word(index);
  if (word.empty() || site.seems_declared(index)) return std::nullopt;
  if (word == "return" && index + 1 == site.at && site.expects(Assign) &&
      kExpressionStart.contains(site.found)) {
    return foreign(site, Harm::Slip, index, "'return' statement")
        .help("assign the value to the function's name, or write 'exit(value)' to leave at once")
        .suggest({site.at, 0, {Assign}});
  }
  if (word == "elseif" || word == "elsif" || word == "elif") {
    const std::size_t first = index - (site.kind(index - 1) == Semicolon ? 1 : 0);
    return foreign(site, Harm::Upset, index, site.quoted(index))
        .help("write 'else if', as two words{}", first < index ? ", with no ';' before them" : "")
        .mend({first, index + 1 - first, {Else, If}});
  }
  if (word == "step" && index == site.at && site.expects(Do)) {
    return foreign(site, Harm::Slip, index, "'step' in a 'for' loop")
        .help("'to' counts up by 1 and 'downto' down; for another step, use 'while'");
  }
  if (word == "down" && index == site.at && site.next == To && site.expects(Downto)) {
    return mistake(Harm::Slip, Code::MisspeltKeyword, site.span(index), "'downto' is one word")
        .help("remove the space")
        .mend({index, 2, {Downto}});
  }
  return std::nullopt;
}

// `while condition;` at the foot of a loop, in line with its `do` or `repeat`.
Finding closing_while(const Site& site) {
  const std::size_t word =
      site.expects(Do) ? site.last_before(site.at, {While, For, With}) : site.at;
  if (site.kind(word) != While || site.kind(site.first_from(word, kBeforeStatement)) != Semicolon)
    return std::nullopt;
  for (const std::size_t i : Site::back_from(site.line_start(word))) {
    if (!site.starts_line(i) || site.indentation(i) > site.indentation(word) ||
        site.is(i, {Begin, End}))
      continue;
    // That `do` has had this very error, so here it is known for an echo.
    if (site.kind(i) == Do)
      return mistake(Harm::Upset, Code::ForeignSyntax, site.span(i), "{}", kNoDoLoop)
          .help("{}", kUseRepeat);
    if (site.kind(i) != Repeat || site.balance.untils_owed <= 0) break;
    return mistake(Harm::Upset, Code::ForeignSyntax, site.span(word),
                   "a 'repeat' loop ends with 'until', not with 'while'")
        .help("write 'until', and the condition on which the loop stops");
  }
  return std::nullopt;
}

}  // namespace

Finding foreign_habit(const Site& site) {
  if (Finding finding = closing_while(site)) return finding;
  for (const std::size_t index : {site.at, site.at - 1, site.line_start(site.at)}) {
    if (Finding finding = foreign_word(site, index)) return finding;
  }
  for (const Habit& habit : kHabits) {
    if (!matches(habit.previous, site.previous) || !matches(habit.found, site.found) ||
        !matches(habit.next, site.next) || !site.expects(habit.expected)) {
      continue;
    }
    const Harm harm =
        site.is(site.at - 1, {For, End}) || (is_reserved(site.found) && site.expects(Semicolon))
            ? Harm::Upset
            : Harm::Puzzle;
    return mistake(harm, Code::ForeignSyntax, site.span(site.at - (habit.blames_previous ? 1 : 0)),
                   "{}", habit.message)
        .help("{}", habit.help);
  }
  return std::nullopt;
}

}  // namespace duet::parser
