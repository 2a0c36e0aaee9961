// Heuristics for the structure of blocks. A parser finds a missing `begin` or `end` far too late,
// when the pairs fail to add up. Counting them says which is missing, and the indentation says
// where.
#include <algorithm>

#include "parser/recovery/diagnosis.h"

namespace duet::parser {
namespace {

using namespace sets;

// Pairs openers with closers up to the error, and notes where the layout would have it otherwise.
struct Pairing {
  std::vector<std::size_t> open;
  std::size_t unclosed = kNoToken;  // an opener whose `end` lines up with an outer one
  std::size_t unopened = kNoToken;  // an `end` that is indented further than its opener
};

Pairing pair_blocks(const ErrorContext& here, bool end_is_missing) {
  Pairing pairing;
  std::vector<std::size_t>& open = pairing.open;
  for (std::size_t i = here.at - std::min(here.at, kMaxSearch); i < here.at; ++i) {
    if (here.opens_block(i)) open.push_back(i);
    if (!here.is(i, {End, Until}) || open.empty()) continue;
    if (here.starts_line(i)) {
      const std::size_t column = here.indentation(i);
      if (end_is_missing && open.size() > 1 && column < here.indentation(open.back()) &&
          column <= here.indentation(open[open.size() - 2]) && here.kind(open.back()) != Repeat) {
        pairing.unclosed = open.back();
        open.pop_back();
      } else if (!end_is_missing && here.kind(i) == End && column > here.indentation(open.back())) {
        pairing.unopened = i;
        continue;
      }
    }
    open.pop_back();
  }
  return pairing;
}

// The first line after the opener's that is not indented under it.
std::size_t first_outdented(const ErrorContext& here, std::size_t opener) {
  const std::size_t column = here.indentation(opener);
  bool indented = false;
  for (std::size_t i = opener + 1; i <= here.at && i - opener < kMaxSearch; ++i) {
    if (!here.starts_line(i)) continue;
    if (here.indentation(i) <= column) return indented ? i : kNoToken;
    indented = true;
  }
  return kNoToken;
}

Diagnosis unclosed(const ErrorContext& here, std::size_t opener) {
  const TokenKind closer = here.kind(opener) == Repeat ? Until : End;
  const std::string_view opening = spelling(here.kind(opener));
  const std::size_t place = first_outdented(here, opener);
  // `edn;` and `untill (a)` read as calls.
  constexpr std::size_t kMaxBlockLength = 2000;
  for (const std::size_t i : indices_before(here.at + 1) | std::views::take(kMaxBlockLength)) {
    const bool alone = here.is(i - 1, kBeforeStatement) &&
                       here.is(i + 1, {Semicolon, End, Else, Until, LeftParen});
    if (Finding misspelt = i == place || alone ? misspelling_of(here, i, closer) : std::nullopt)
      return std::move(*misspelt);
  }
  Diagnosis result = error(RecoveryScope::Nesting, Code::MissingEnd, here.span(opener),
                           "this '{}' has no '{}'", opening, spelling(closer));
  if (place == kNoToken)
    return result.help("every '{}' needs its own '{}'", opening, spelling(closer));
  return result.note(here.span(place), "by the indentation, the '{}' belongs before this",
                     spelling(closer));
}

Finding missing_end(const ErrorContext& here) {
  const Pairing pairing = pair_blocks(here, true);
  if (pairing.unclosed != kNoToken) return unclosed(here, pairing.unclosed);
  if (pairing.open.empty()) return std::nullopt;
  return unclosed(here, pairing.open.back());
}

Diagnosis begin_is_missing(const ErrorContext& here, std::size_t before, std::string_view where) {
  return error(RecoveryScope::Nesting, Code::MissingBegin, here.gap_before(before),
               "'begin' is missing {}", where)
      .suggest({before, 0, {Begin}});
}

// The lines that are indented above a stray `end` lead up to the place where its `begin` belongs.
Diagnosis unopened(const ErrorContext& here, std::size_t end) {
  const std::size_t column = here.indentation(end);
  for (const std::size_t i : indices_before(end)) {
    if (!here.starts_line(i) || here.indentation(i) > column) continue;
    std::size_t last = i;
    while (last + 1 < end && !here.starts_line(last + 1)) ++last;
    if (!here.is(last, {Then, Do, Else, Colon}) || last + 1 == end) break;
    return begin_is_missing(here, last + 1,
                            fmt::format("after this '{}'", spelling(here.kind(last))))
        .note(here.span(end), "by the indentation, this 'end' is meant to close it");
  }
  return error(RecoveryScope::Nesting, Code::MissingBegin, here.span(end),
               "this 'end' has no 'begin'")
      .help("remove it, or add the 'begin' that it should close");
}

// `fallback` is the `end` to blame if the indentation shows nothing.
Diagnosis missing_begin(const ErrorContext& here, std::size_t fallback) {
  const std::size_t end = pair_blocks(here, false).unopened;
  return unopened(here, end != kNoToken ? end : fallback);
}

// The start of a statement that the parser has met while reading declarations, or kNoToken.
std::size_t statement_among_declarations(const ErrorContext& here) {
  const std::size_t at = here.at;
  if (here.expects(kDeclarationStart)) {
    const bool call =
        kName.contains(here.found) && here.is(at + 1, kAssignment | kSuffix | Semicolon);
    return call || kStatementKeyword.contains(here.found) ? at : kNoToken;
  }
  const bool after_declared_name = here.kind(at - 2) == Semicolon &&
                                   kName.contains(here.previous) && !here.expects(Assign) &&
                                   !here.expects(Plus) && here.open_bracket() == kNoToken;
  return after_declared_name && here.is(at, kAssignment | kSuffix | Semicolon) ? at - 1 : kNoToken;
}

// Whether the statement that ends before `index` has an `if` that could take an `else`.
bool has_open_if(const ErrorContext& here, std::size_t index) {
  int blocks = 0;
  int elses = 0;
  for (const std::size_t i : indices_before(index)) {
    if (here.is(i, {End, Until})) ++blocks;
    if (here.is(i, kBlockOpener) && blocks-- == 0) break;
    if (blocks > 0) continue;
    if (here.kind(i) == Semicolon) break;
    if (here.kind(i) == Else) ++elses;
    if (here.kind(i) == If && elses-- == 0) return true;
  }
  return false;
}

// The `then` of an `if` that lines up with the `else`, above lines that are indented further.
std::size_t aligned_then(const ErrorContext& here) {
  if (!here.starts_line(here.at)) return kNoToken;
  const std::size_t column = here.indentation(here.at);
  for (const std::size_t i : indices_before(here.at)) {
    if (!here.starts_line(i) || here.indentation(i) > column) continue;
    const bool is_if = here.kind(i) == If || (here.kind(i) == Else && here.kind(i + 1) == If);
    const std::size_t then = is_if ? here.first_from(i, Then) : kNoToken;
    return then < here.at ? then : kNoToken;
  }
  return kNoToken;
}

// The lexer stops at the first `end.`, so a later one can be seen only in the text.
bool has_later_program_end(const ErrorContext& here) {
  const SourceFile& file = here.input.sources.file_at(here.span(here.at).begin);
  return to_lower(std::string_view(file.text).substr(here.span(here.at).end - file.base))
             .find("end.") != std::string::npos;
}

}  // namespace

Finding misplaced_else(const ErrorContext& here) {
  const std::size_t at = here.at;
  if (here.found != Else || !here.expects(Semicolon)) return std::nullopt;
  if (here.previous == Semicolon && has_open_if(here, at - 1)) {
    return error(RecoveryScope::Token, Code::SemicolonBeforeElse, here.span(at - 1),
                 "a ';' cannot come before 'else'")
        .help("the ';' ends the whole 'if' statement; remove it")
        .repair({at - 1, 1});
  }
  const int missing_ends = here.balance.missing_ends;
  if (missing_ends > 0) return missing_end(here);
  if (missing_ends < 0 && here.previous == End) return missing_begin(here, at - 1);

  Diagnosis stray = error(RecoveryScope::Nesting, Code::UnmatchedElse, here.span(at),
                          "this 'else' has no 'if' to belong to");
  const std::vector<std::size_t> open = pair_blocks(here, false).open;
  const std::size_t then = aligned_then(here);
  if (then == kNoToken && !open.empty() && here.kind(open.back() - 1) == Then) {
    return stray.note(here.span(open.back()), "this is still open")
        .help("close the 'then' part with 'end' before the 'else'");
  }
  if (then == kNoToken)
    return stray.help("'else' comes straight after the one statement that follows 'then'");
  if (here.kind(then + 1) == Semicolon) {
    return stray.note(here.span(then + 1), "this ';' has ended the 'if'").help("remove that ';'");
  }
  return stray.note(here.span(then), "this 'then' controls only one statement")
      .help("put 'begin' and 'end' around the statements between 'then' and 'else'");
}

Finding end_of_program(const ErrorContext& here) {
  const std::size_t at = here.at;
  if (here.input.goal != Goal::Program) return std::nullopt;
  if (here.found == Dot && here.previous == End && has_later_program_end(here)) {
    return error(RecoveryScope::File, Code::ProgramEnd, here.span(at),
                 "'end.' ends the whole program, but this is not its end")
        .help("write 'end;' here");
  }
  if (here.expected == Dot && (here.found == EndOfFile || here.next == EndOfFile)) {
    return error(RecoveryScope::Token, Code::ProgramEnd, here.gap_before(at),
                 "the last 'end' of a program is followed by '.'")
        .help("write 'end.'")
        .repair({at, here.found == EndOfFile ? 0U : 1U, {Dot}});
  }
  const bool no_main = here.found == EndOfFile ? here.expects(kDeclarationStart)
                                               : here.found == Dot && here.previous == End &&
                                                     here.expected == Semicolon;
  if (no_main && here.balance.missing_ends == 0) {
    return error(RecoveryScope::Nesting, Code::ProgramEnd, here.span(at), "{}",
                 at == 0 ? "there is no program in this file" : "the program has no main block")
        .help("{}", here.found == EndOfFile
                        ? "a program ends with its statements, between 'begin' and 'end.'"
                        : "this 'end' closes a routine; look for a heading that has no body, or "
                          "add 'begin end.'");
  }
  return std::nullopt;
}

Finding unbalanced_block(const ErrorContext& here) {
  const std::size_t at = here.at;
  if (here.found == Begin && here.previous == Record) {
    return error(RecoveryScope::Routine, Code::UnexpectedToken, here.span(at),
                 "'record' takes no 'begin'")
        .help("remove it; the 'end' closes the 'record'")
        .repair({at, 1});
  }
  const std::size_t statement = statement_among_declarations(here);
  const bool wants_closer = here.expects(End) || here.expects(Until);
  const bool too_early =
      wants_closer && here.is(at, kDeclarationStart | TokenSet{End, Until, EndOfFile});
  const bool after_end = here.previous == End &&
                         (here.found == Dot || here.expected == Dot || here.expected == Semicolon);
  const bool in_record = here.found == Begin && here.expects(End);
  const bool stray_end = here.found == End && here.expects(kDeclarationStart);
  if (statement == kNoToken && !too_early && !after_end && !in_record && !stray_end)
    return std::nullopt;

  const BlockBalance& balance = here.balance;
  if (here.found == Until && balance.missing_untils < 0) {
    return error(RecoveryScope::Nesting, Code::MissingBegin, here.span(at),
                 "this 'until' has no 'repeat'");
  }
  if (balance.missing_ends < 0) {
    if (statement == kNoToken) {
      if (here.found == End || (after_end && here.next != End))
        return missing_begin(here, here.found == End ? at : at - 1);
      if (after_end) return missing_begin(here, at + 1);
      return std::nullopt;
    }
    const bool ended_early = here.kind(statement - 2) == End &&
                             here.indentation(statement) <= here.indentation(statement - 2) &&
                             pair_blocks(here, false).unopened != kNoToken;
    if (ended_early) return missing_begin(here, statement - 2);
    Diagnosis result = begin_is_missing(here, statement, "before the first statement");
    result.diagnostic.span = here.span(statement);
    return result;
  }
  if (statement == at && balance.missing_ends == 0) {
    return error(RecoveryScope::Nesting, Code::MisplacedStatement, here.span(at),
                 "a statement cannot stand among declarations")
        .help("move it between 'begin' and 'end'");
  }
  if (here.expected == Dot && here.found == Semicolon) {
    return error(RecoveryScope::Nesting, Code::ProgramEnd, here.span(at - 1),
                 "this 'end' closes the main block, but more follows it")
        .help("the main block comes last; if this is a routine, it needs a heading");
  }
  if (here.expects(Until) && balance.missing_untils > 0 && here.found == End) {
    const Pairing pairing = pair_blocks(here, false);
    if (!pairing.open.empty()) return unclosed(here, pairing.open.back());
  }
  if (balance.missing_ends <= 0 && !(here.found == EndOfFile && wants_closer)) return std::nullopt;
  if (here.found == Begin && here.kind(here.last_before(at, {Begin, Record})) != Record)
    return std::nullopt;
  return too_early || in_record || here.found == Dot ? missing_end(here) : std::nullopt;
}

// Where an `end` is missing, the next line may also seem to lack a `;`, or to be a bad field.
Finding block_left_open(const ErrorContext& here) {
  if (here.balance.missing_ends <= 0 && here.balance.missing_untils <= 0) return std::nullopt;
  const Pairing pairing = pair_blocks(here, true);
  if (pairing.open.empty()) return std::nullopt;
  const std::size_t opener = pairing.open.back();
  const int missing =
      here.kind(opener) == Repeat ? here.balance.missing_untils : here.balance.missing_ends;
  const bool in_statement = here.is(opener, {Begin, Repeat}) && !here.starts_line(here.at);
  if (missing <= 0 || in_statement || first_outdented(here, opener) != here.line_start(here.at))
    return std::nullopt;
  return unclosed(here, opener);
}

// When nothing at the error explains it, and the blocks before it clearly do not pair up.
Finding earlier_imbalance(const ErrorContext& here) {
  const int missing_ends = here.balance.missing_ends;
  if (missing_ends == 0) return std::nullopt;
  const Pairing pairing = pair_blocks(here, missing_ends > 0);
  if (pairing.unclosed != kNoToken) return unclosed(here, pairing.unclosed);
  if (pairing.unopened != kNoToken) return unopened(here, pairing.unopened);
  return std::nullopt;
}

// A second statement in an arm is read as the label of the next.
Finding two_statements_in_arm(const ErrorContext& here) {
  if (!here.expects({Colon, Comma, DotDot}) || !here.is(here.at, kAssignment | Semicolon | End) ||
      here.open_bracket() != kNoToken) {
    return std::nullopt;
  }
  const std::size_t first = here.last_before(here.at, {Semicolon, Of}) + 1;
  if (here.kind(first - 1) != Semicolon || !here.is(first, kName)) return std::nullopt;
  return error(RecoveryScope::Routine, Code::MissingBegin, here.span(first),
               "an arm of a 'case' holds only one statement")
      .help("put 'begin' and 'end' around the statements of the arm");
}

}  // namespace duet::parser
