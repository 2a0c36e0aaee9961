#include "workbench/standalone/yacc/files.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "parser/generator/emit/cpp_emitter.h"
#include "workbench/conflicts/precedence.h"
#include "workbench/reports/reports.h"
#include "workbench/reports/wording.h"
#include "workbench/standalone/yacc/warnings.h"
#include "workbench/standalone/yacc/writer.h"

namespace duet::grammar::yacc {
namespace {

// Does merging the LR(1) states change the action in any cell that had one?
bool merging_matters(GrammarAnalysis& analysis) {
  const LrTable& lalr = analysis.table(Method::Lalr);
  if (lalr.conflicts().empty()) return false;
  const LrTable& lr1 = analysis.table(Method::Lr1);
  for (const StateId id : lr1.automaton().ids()) {
    for (const Conflict& merged : lalr.conflicts(lr1.state(id).core)) {
      const Action own = lr1.action(id, merged.terminal);
      const bool is_same = own.kind == merged.chosen.kind && own.rule == merged.chosen.rule;
      if (!is_same && own.kind != Action::Kind::Error) return true;
    }
  }
  return false;
}

// IELR(1) parses as LR(1) does, and is LALR(1) wherever that is the same. So one of them serves.
Method method_for(TableKind kind, GrammarAnalysis& analysis) {
  return kind == TableKind::Canonical || (kind == TableKind::Ielr && merging_matters(analysis))
             ? Method::Lr1
             : Method::Lalr;
}

// As yacc does, it lives with conflicts, unless %expect has said how many there are to be.
void check_conflicts(const Table& table, Diagnostics& diagnostics) {
  std::vector<const Conflict*> shift_reduce, reduce_reduce;
  for (const Row& row : table.rows) {
    if (row.source == kNoState) continue;
    for (const Conflict& conflict : table.source.conflicts(row.source)) {
      if (conflict.is_shift_reduce()) shift_reduce.push_back(&conflict);
      if (conflict.is_reduce_reduce()) reduce_reduce.push_back(&conflict);
    }
  }
  const Directives& directives = table.grammar.directives();
  const auto expect = std::ranges::find(directives.declarations, "%expect", &Declaration::name);
  const bool has_expect = expect != directives.declarations.end();
  const auto check = [&](const auto& conflicts, int expected, std::string_view kind,
                         std::string_view choice) {
    if (std::ssize(conflicts) < expected && has_expect) {
      diagnostics.report(Code::DefaultResolution, expect->span,
                         "{} expected, but the table has {} {}", expected, conflicts.size(), kind);
    }
    if (std::ssize(conflicts) <= expected) return;
    if (has_expect) return report_conflicts(table.grammar, table.source, diagnostics);
    diagnostics
        .report(Code::DefaultResolution,
                table.grammar.rule(conflicts[0]->remaining.back().rule).span,
                "the parser {} in these conflicts: {} {}", choice, conflicts.size(), kind)
        .with_help("'duet grammar conflicts' explains them, and %expect accepts them");
  };
  check(shift_reduce, directives.expected_shift_reduce, "shift/reduce", "shifts");
  check(reduce_reduce, directives.expected_reduce_reduce, "reduce/reduce",
        "takes the earlier rule");
}

void report_loop(const Table& table, const Loop& loop, Code code, std::string_view format,
                 Diagnostics& diagnostics) {
  const RuleId rule = table.numbering.rules[loop.rule];
  std::string input;
  for (const int token : loop.input.value_or(std::vector<int>{})) input += ' ' + table.name(token);
  diagnostics
      .report(code, table.grammar.rule(rule).span, fmt::runtime(format), table.grammar.text(rule))
      .with_help("{}'duet grammar conflicts' explains the conflicts that lead to this",
                 loop.input ? fmt::format("that is after reading{}; ", input) : "");
}

// The grammar is refused only for a loop that is certain, endless, and in the LR table itself.
void check_loops(Table& table, Diagnostics& diagnostics) {
  const std::optional<Loop> in_yacc = find_loop(table);
  if (!in_yacc) return;
  if (!in_yacc->grows) restore_errors_in_loops(table);
  const std::optional<Loop> loop = in_yacc->grows ? in_yacc : find_loop(table);
  if (loop && loop->input && !loop->grows) {
    return report_loop(table, *loop, Code::UnsettledConflict,
                       "the parser would reduce by {} for ever", diagnostics);
  }
  if (in_yacc->input && !in_yacc->grows) {
    report_loop(table, *in_yacc, Code::DefaultResolution,
                "where yacc's parser would keep reducing by {}, this one finds a syntax error",
                diagnostics);
  }
  if (!loop) return;
  report_loop(table, *loop, Code::DefaultResolution,
              loop->input ? "the parser would reduce by {} until its stack is full"
                          : "the parser might keep reducing by {}, on an input that was not found",
              diagnostics);
}

void refuse_shared_paths(const Settings& settings, const Files& files) {
  std::set paths{std::filesystem::path(settings.parser_path).lexically_normal()};
  for (const auto& [path, text] : files.others) {
    if (path != "-" && !paths.insert(std::filesystem::path(path).lexically_normal()).second)
      fail("two of the files to be written are both named '{}'", path);
  }
}

}  // namespace

Files make_files(GrammarAnalysis& analysis, std::optional<Method> chosen, const Settings& settings,
                 const Sources& sources, Diagnostics& diagnostics) {
  const Grammar& grammar = analysis.grammar();
  const Method method = chosen ? *chosen : method_for(settings.table, analysis);
  const bool is_canonical = method == Method::Lr1 && settings.table == TableKind::Canonical;
  const Numbering numbering(grammar, settings);
  Table table(grammar, analysis.table(method), numbering,
              settings.default_reductions.value_or(is_canonical ? DefaultReductions::Accepting
                                                                : DefaultReductions::Most),
              settings.keeps_unreachable_states);
  check_resolutions(grammar, table.source, title(method), diagnostics);
  check_conflicts(table, diagnostics);
  check_loops(table, diagnostics);

  Files files{write_parser(table, settings, sources, diagnostics)};
  const auto examples = [&] {
    constexpr std::size_t kWidth = 100;
    if (!table.source.conflict_counts().any()) return std::string();
    return "The conflicts, with states and rules numbered as 'duet grammar' numbers them\n\n" +
           to_plain_text(conflicts_report(analysis, method, {}, kWidth));
  };
  if (settings.header_path)
    files.others.emplace_back(*settings.header_path, write_header(table, settings, sources));
  if (settings.report.states) {
    files.others.emplace_back(settings.report_path,
                              describe_states(table, analysis, method, settings.report) +
                                  (settings.report.examples ? '\n' + examples() : ""));
  }
  if (settings.graph_path)
    files.others.emplace_back(*settings.graph_path,
                              draw_states(table, analysis, method, settings.report));
  refuse_shared_paths(settings, files);
  if (Warnings(settings.flags).asks_for("counterexamples")) files.note = examples();
  if (!settings.ignored_flags.empty())
    files.note += fmt::format("duet does not obey {}", fmt::join(settings.ignored_flags, " or "));
  return files;
}

}  // namespace duet::grammar::yacc
