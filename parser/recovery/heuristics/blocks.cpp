// Mistakes in the structure of blocks. A parser finds a missing `begin` or `end` far too late, when
// the pairs fail to add up. Counting says which is missing, and the indentation says where.
#include <algorithm>

#include "parser/recovery/diagnosis.h"

namespace duet::parser {
namespace {

using namespace sets;

// Pairs openers with closers up to the error, and notes where the layout would have it otherwise.
struct Pairing {
  std::vector<std::size_t> open;
  std::size_t unclosed = kNowhere;  // an opener whose `end` lines up with an outer one
  std::size_t unopened = kNowhere;  // an `end` that is indented further than its opener
};

Pairing pair_blocks(const Site& site, bool end_is_missing) {
  Pairing pairing;
  std::vector<std::size_t>& open = pairing.open;
  for (std::size_t i = site.at - std::min(site.at, kFurthestSearch); i < site.at; ++i) {
    if (site.opens_block(i)) open.push_back(i);
    if (!site.is(i, {End, Until}) || open.empty()) continue;
    if (site.starts_line(i)) {
      const std::size_t column = site.indentation(i);
      if (end_is_missing && open.size() > 1 && column < site.indentation(open.back()) &&
          column <= site.indentation(open[open.size() - 2]) && site.kind(open.back()) != Repeat) {
        pairing.unclosed = open.back();
        open.pop_back();
      } else if (!end_is_missing && site.kind(i) == End && column > site.indentation(open.back())) {
        pairing.unopened = i;
        continue;
      }
    }
    open.pop_back();
  }
  return pairing;
}

// The first line after the opener's that is not indented under it.
std::size_t first_outdented(const Site& site, std::size_t opener) {
  const std::size_t column = site.indentation(opener);
  bool indented = false;
  for (std::size_t i = opener + 1; i <= site.at && i - opener < kFurthestSearch; ++i) {
    if (!site.starts_line(i)) continue;
    if (site.indentation(i) <= column) return indented ? i : kNowhere;
    indented = true;
  }
  return kNowhere;
}

Diagnosis unclosed(const Site& site, std::size_t opener) {
  const TokenKind closer = site.kind(opener) == Repeat ? Until : End;
  const std::size_t place = first_outdented(site, opener);
  // `edn;` and `untill (a)` read as calls.
  constexpr std::size_t kLongestBlock = 2000;
  for (const std::size_t i : Site::back_from(site.at + 1) | std::views::take(kLongestBlock)) {
    const bool alone = site.is(i - 1, kBeforeStatement) &&
                       site.is(i + 1, {Semicolon, End, Else, Until, LeftParen});
    if (Finding misspelt = i == place || alone ? misspelling_of(site, i, closer) : std::nullopt)
      return std::move(*misspelt);
  }
  Diagnosis result =
      mistake(Harm::Imbalance, Code::MissingEnd, site.span(opener), "this '{}' has no '{}'",
              spelling(site.kind(opener)), spelling(closer));
  if (place == kNowhere)
    return std::move(result).help("every '{}' needs its own '{}'", spelling(site.kind(opener)),
                                  spelling(closer));
  return std::move(result).note(
      site.span(place),
      fmt::format("by the indentation, the '{}' belongs before this", spelling(closer)));
}

Finding missing_end(const Site& site) {
  const Pairing pairing = pair_blocks(site, true);
  if (pairing.unclosed != kNowhere) return unclosed(site, pairing.unclosed);
  if (pairing.open.empty()) return std::nullopt;
  return unclosed(site, pairing.open.back());
}

Diagnosis begin_is_missing(const Site& site, std::size_t before, std::string_view where) {
  return mistake(Harm::Imbalance, Code::MissingBegin, site.gap_before(before),
                 "'begin' is missing {}", where)
      .suggest({before, 0, {Begin}});
}

// The lines that are indented above a stray `end` lead up to the place where its `begin` belongs.
Diagnosis unopened(const Site& site, std::size_t end) {
  const std::size_t column = site.indentation(end);
  for (const std::size_t i : Site::back_from(end)) {
    if (!site.starts_line(i) || site.indentation(i) > column) continue;
    std::size_t last = i;
    while (last + 1 < end && !site.starts_line(last + 1)) ++last;
    if (!site.is(last, {Then, Do, Else, Colon}) || last + 1 == end) break;
    return begin_is_missing(site, last + 1,
                            fmt::format("after this '{}'", spelling(site.kind(last))))
        .note(site.span(end), "by the indentation, this 'end' is meant to close it");
  }
  return mistake(Harm::Imbalance, Code::MissingBegin, site.span(end), "this 'end' has no 'begin'")
      .help("remove it, or add the 'begin' that it should close");
}

// `fallback` is the `end` to blame if the indentation shows nothing.
Diagnosis missing_begin(const Site& site, std::size_t fallback) {
  const std::size_t end = pair_blocks(site, false).unopened;
  return unopened(site, end != kNowhere ? end : fallback);
}

// The start of a statement that the parser has met while reading declarations, or kNowhere.
std::size_t statement_among_declarations(const Site& site) {
  const std::size_t at = site.at;
  if (site.expects(kDeclarationStart)) {
    const bool call =
        kName.contains(site.found) && site.is(at + 1, kAssignment | kSuffix | Semicolon);
    return call || kStatementKeyword.contains(site.found) ? at : kNowhere;
  }
  const bool after_declared_name = site.kind(at - 2) == Semicolon &&
                                   kName.contains(site.previous) && !site.expects(Assign) &&
                                   !site.expects(Plus) && site.open_bracket() == kNowhere;
  return after_declared_name && site.is(at, kAssignment | kSuffix | Semicolon) ? at - 1 : kNowhere;
}

// Whether the statement that ends before `index` has an `if` that could take an `else`.
bool has_open_if(const Site& site, std::size_t index) {
  int blocks = 0;
  int elses = 0;
  for (const std::size_t i : Site::back_from(index)) {
    if (site.is(i, {End, Until})) ++blocks;
    if (site.is(i, kBlockOpener) && blocks-- == 0) break;
    if (blocks > 0) continue;
    if (site.kind(i) == Semicolon) break;
    if (site.kind(i) == Else) ++elses;
    if (site.kind(i) == If && elses-- == 0) return true;
  }
  return false;
}

// The `then` of an `if` that lines up with the `else`, above lines that are indented further.
std::size_t aligned_then(const Site& site) {
  if (!site.starts_line(site.at)) return kNowhere;
  const std::size_t column = site.indentation(site.at);
  for (const std::size_t i : Site::back_from(site.at)) {
    if (!site.starts_line(i) || site.indentation(i) > column) continue;
    const bool is_if = site.kind(i) == If || (site.kind(i) == Else && site.kind(i + 1) == If);
    const std::size_t then = is_if ? site.first_from(i, Then) : kNowhere;
    return then < site.at ? then : kNowhere;
  }
  return kNowhere;
}

bool text_goes_on(const Site& site) {
  const SourceFile& file = site.input.sources.file_at(site.span(site.at).begin);
  return to_lower(std::string_view(file.text).substr(site.span(site.at).end - file.base))
             .find("end.") != std::string::npos;
}

}  // namespace

Finding misplaced_else(const Site& site) {
  const std::size_t at = site.at;
  if (site.found != Else || !site.expects(Semicolon)) return std::nullopt;
  if (site.previous == Semicolon && has_open_if(site, at - 1)) {
    return mistake(Harm::Slip, Code::SemicolonBeforeElse, site.span(at - 1),
                   "a ';' cannot come before 'else'")
        .help("the ';' ends the whole 'if' statement; remove it")
        .mend({at - 1, 1});
  }
  const int ends_owed = site.balance.ends_owed;
  if (ends_owed > 0) return missing_end(site);
  if (ends_owed < 0 && site.previous == End) return missing_begin(site, at - 1);

  Diagnosis stray = mistake(Harm::Imbalance, Code::UnmatchedElse, site.span(at),
                            "this 'else' has no 'if' to belong to");
  const std::vector<std::size_t> open = pair_blocks(site, false).open;
  const std::size_t then = aligned_then(site);
  if (then == kNowhere && !open.empty() && site.kind(open.back() - 1) == Then) {
    return std::move(stray)
        .note(site.span(open.back()), "this is still open")
        .help("close the 'then' part with 'end' before the 'else'");
  }
  if (then == kNowhere)
    return std::move(stray).help(
        "'else' comes straight after the one statement that follows 'then'");
  if (site.kind(then + 1) == Semicolon) {
    return std::move(stray)
        .note(site.span(then + 1), "this ';' has ended the 'if'")
        .help("remove that ';'");
  }
  return std::move(stray)
      .note(site.span(then), "this 'then' controls only one statement")
      .help("put 'begin' and 'end' around the statements between 'then' and 'else'");
}

Finding end_of_program(const Site& site) {
  const std::size_t at = site.at;
  if (site.input.goal != Goal::Program) return std::nullopt;
  if (site.found == Dot && site.previous == End && text_goes_on(site)) {
    return mistake(Harm::Fatal, Code::ProgramEnd, site.span(at),
                   "'end.' ends the whole program, but this is not its end")
        .help("write 'end;' here");
  }
  if (site.expected == Dot && (site.found == EndOfFile || site.next == EndOfFile)) {
    return mistake(Harm::Slip, Code::ProgramEnd, site.gap_before(at),
                   "the last 'end' of a program is followed by '.'")
        .help("write 'end.'")
        .mend({at, site.found == EndOfFile ? 0U : 1U, {Dot}});
  }
  const bool no_main = site.found == EndOfFile ? site.expects(kDeclarationStart)
                                               : site.found == Dot && site.previous == End &&
                                                     site.expected == Semicolon;
  if (no_main && site.balance.ends_owed == 0) {
    Diagnosis result =
        mistake(Harm::Imbalance, Code::ProgramEnd, site.span(at), "{}",
                at == 0 ? "there is no program in this file" : "the program has no main block");
    if (site.found == EndOfFile)
      return std::move(result).help(
          "a program ends with its statements, between 'begin' and 'end.'");
    return std::move(result).help(
        "this 'end' closes a routine; look for a heading that has no body, or add 'begin end.'");
  }
  return std::nullopt;
}

Finding unbalanced_block(const Site& site) {
  const std::size_t at = site.at;
  if (site.found == Begin && site.previous == Record) {
    return mistake(Harm::Upset, Code::UnexpectedToken, site.span(at), "'record' takes no 'begin'")
        .help("remove it; the 'end' closes the 'record'")
        .mend({at, 1});
  }
  const std::size_t statement = statement_among_declarations(site);
  const bool wants_closer = site.expects(End) || site.expects(Until);
  const bool too_early =
      wants_closer && site.is(at, kDeclarationStart | TokenSet{End, Until, EndOfFile});
  const bool after_end = site.previous == End &&
                         (site.found == Dot || site.expected == Dot || site.expected == Semicolon);
  const bool in_record = site.found == Begin && site.expects(End);
  const bool stray_end = site.found == End && site.expects(kDeclarationStart);
  if (statement == kNowhere && !too_early && !after_end && !in_record && !stray_end)
    return std::nullopt;

  const Balance& balance = site.balance;
  if (site.found == Until && balance.untils_owed < 0) {
    return mistake(Harm::Imbalance, Code::MissingBegin, site.span(at),
                   "this 'until' has no 'repeat'");
  }
  if (balance.ends_owed < 0) {
    if (statement == kNowhere) {
      if (site.found == End || (after_end && site.next != End))
        return missing_begin(site, site.found == End ? at : at - 1);
      if (after_end) return missing_begin(site, at + 1);
      return std::nullopt;
    }
    const bool ended_early = site.kind(statement - 2) == End &&
                             site.indentation(statement) <= site.indentation(statement - 2) &&
                             pair_blocks(site, false).unopened != kNowhere;
    if (ended_early) return missing_begin(site, statement - 2);
    Diagnosis result = begin_is_missing(site, statement, "before the first statement");
    result.diagnostic.span = site.span(statement);
    return result;
  }
  if (statement == at && balance.ends_owed == 0) {
    return mistake(Harm::Imbalance, Code::MisplacedStatement, site.span(at),
                   "a statement cannot stand among declarations")
        .help("move it between 'begin' and 'end'");
  }
  if (site.expected == Dot && site.found == Semicolon) {
    return mistake(Harm::Imbalance, Code::ProgramEnd, site.span(at - 1),
                   "this 'end' closes the main block, but more follows it")
        .help("the main block comes last; if this is a routine, it needs a heading");
  }
  if (site.expects(Until) && balance.untils_owed > 0 && site.found == End) {
    const Pairing pairing = pair_blocks(site, false);
    if (!pairing.open.empty()) return unclosed(site, pairing.open.back());
  }
  if (balance.ends_owed <= 0 && !(site.found == EndOfFile && wants_closer)) return std::nullopt;
  if (site.found == Begin && site.kind(site.last_before(at, {Begin, Record})) != Record)
    return std::nullopt;
  return too_early || in_record || site.found == Dot ? missing_end(site) : std::nullopt;
}

// Where an `end` is missing, the next line may also seem to lack a `;`, or to be a bad field.
Finding block_left_open(const Site& site) {
  if (site.balance.ends_owed <= 0 && site.balance.untils_owed <= 0) return std::nullopt;
  const Pairing pairing = pair_blocks(site, true);
  if (pairing.open.empty()) return std::nullopt;
  const std::size_t opener = pairing.open.back();
  const int owed = site.kind(opener) == Repeat ? site.balance.untils_owed : site.balance.ends_owed;
  const bool in_statement = site.is(opener, {Begin, Repeat}) && !site.starts_line(site.at);
  if (owed <= 0 || in_statement || first_outdented(site, opener) != site.line_start(site.at))
    return std::nullopt;
  return unclosed(site, opener);
}

// When nothing at the error explains it, and the blocks before it are clearly out of step.
Finding distant_imbalance(const Site& site) {
  const int ends_owed = site.balance.ends_owed;
  if (ends_owed == 0) return std::nullopt;
  const Pairing pairing = pair_blocks(site, ends_owed > 0);
  if (pairing.unclosed != kNowhere) return unclosed(site, pairing.unclosed);
  if (pairing.unopened != kNowhere) return unopened(site, pairing.unopened);
  return std::nullopt;
}

// A second statement in an arm is read as the label of the next.
Finding crowded_case_arm(const Site& site) {
  if (!site.expects({Colon, Comma, DotDot}) || !site.is(site.at, kAssignment | Semicolon | End) ||
      site.open_bracket() != kNowhere) {
    return std::nullopt;
  }
  const std::size_t first = site.last_before(site.at, {Semicolon, Of}) + 1;
  if (site.kind(first - 1) != Semicolon || !site.is(first, kName)) return std::nullopt;
  return mistake(Harm::Upset, Code::MissingBegin, site.span(first),
                 "an arm of a 'case' holds only one statement")
      .help("put 'begin' and 'end' around the statements of the arm");
}

}  // namespace duet::parser
