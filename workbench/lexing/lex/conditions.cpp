// What the C of a file does with the start conditions: which one a scan begins in, and whether a
// condition is set in some place that duet does not follow.
#include <algorithm>
#include <set>

#include "support/ascii.h"
#include "support/failure.h"
#include "support/names.h"
#include "support/spelling.h"
#include "workbench/lexing/lex/lex_file.h"

namespace duet::lexing {
namespace {

using Words = std::vector<std::string_view>;

// With the tokens inside directives.
Words all_tokens(const Words& blocks) {
  Words tokens;
  for (const std::string_view block : blocks) {
    for (const std::string_view token : c_tokens(block)) {
      const Words inside = token.starts_with('#') ? c_tokens(token.substr(1)) : Words{token};
      tokens.insert(tokens.end(), inside.begin(), inside.end());
    }
  }
  return tokens;
}

void collect_tokens(const CStatement& statement, Words& tokens) {
  tokens.insert(tokens.end(), statement.expression.begin(), statement.expression.end());
  for (const CStatement& part : statement.parts) collect_tokens(part, tokens);
}

// The routines that these tokens call, and those that they call in turn.
std::set<std::string_view> routines_reached(Words tokens, const CProgram& program) {
  std::set<std::string_view> reached;
  for (std::size_t i = 0; i < tokens.size(); ++i) {  // the list grows while it is read
    const auto found = program.routines.find(tokens[i]);
    if (found != program.routines.end() && reached.insert(found->first).second)
      collect_tokens(found->second.body, tokens);
  }
  return reached;
}

// BEGIN(NAME), where nothing else in the C could have declared NAME.
void check_names(const Words& tokens, const SourceFile& file, const Lexicon& lexicon,
                 Diagnostics& diagnostics) {
  Words begun;
  std::set<std::string_view> others{"YY_START", "YYSTATE"};
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const std::size_t back = i > 1 && tokens[i - 1] == "(" ? 2 : 1;
    const bool is_begun = i > 0 && i + 1 < tokens.size() && sets_condition(tokens[i - back]) &&
                          tokens[i - back] != "yy_pop_state" && is_letter(tokens[i].front()) &&
                          tokens[i + 1].find_first_of(");,") == 0;
    is_begun ? begun.push_back(tokens[i]) : void(others.insert(tokens[i]));
  }
  for (const std::string_view name : begun) {
    if (!condition_named(lexicon, name) && !others.contains(name))
      warn_undeclared(name, file, lexicon, diagnostics);
  }
}

bool runs_first(std::string_view routine) {
  return routine == "main" || to_lower(routine).find("init") != std::string::npos;
}

}  // namespace

void study_code(const CodeBlocks& code, const SourceFile& file, Lexicon& lexicon,
                Diagnostics& diagnostics) {
  for (const std::string_view block : code.outside) lexicon.program.add(block);
  for (const std::string_view block : code.prologue) {
    if (trimmed(block).starts_with("static")) lexicon.program.add(block);
  }
  lexicon.first_state.integers = lexicon.program.integers;

  Words blocks = code.outside;
  blocks.insert(blocks.end(), code.prologue.begin(), code.prologue.end());
  blocks.insert(blocks.end(), code.actions.begin(), code.actions.end());
  check_names(all_tokens(blocks), file, lexicon, diagnostics);

  // Of the routines that no action calls, one may prepare the scanner. The parser calls the others.
  Words called = all_tokens(code.actions);
  for (const auto& [name, routine] : lexicon.program.routines) {
    if (!runs_first(name) || routines_reached(called, lexicon.program).contains(name)) continue;
    const ScannerState state = run_action(routine.body, lexicon, lexicon.first_state, 0).state;
    if (state.condition == kInitial) continue;
    lexicon.first_state = state;
    lexicon.starter = name;
    called.push_back(name);
    break;
  }
  const std::set<std::string_view> followed = routines_reached(called, lexicon.program);
  Words unfollowed = all_tokens(code.prologue);
  for (const auto& [name, routine] : lexicon.program.routines) {
    if (!followed.contains(name) && !routine.is_macro && !runs_first(name))
      collect_tokens(routine.body, unfollowed);
  }
  if (const auto found = std::ranges::find_if(unfollowed, sets_condition);
      found != unfollowed.end())
    diagnostics
        .report(
            Code::DoubtfulPattern, span_in(file, *found),
            "this sets the start condition from outside the actions, which duet does not follow")
        .with_help("--start=NAME begins the scan in that condition");
}

void start_in(std::string_view names, Lexicon& lexicon) {
  ScannerState& state = lexicon.first_state;
  state.stack.clear();
  lexicon.starter = {};
  while (true) {
    const std::string_view name = names.substr(0, names.find(','));
    const std::optional<int> condition = condition_named(lexicon, name);
    if (!condition)
      throw Failure(ExitStatus::BadUsage,
                    fmt::format("--start names '{}', but there is no such start condition", name));
    state.condition = *condition;
    if (name == names) return;
    state.stack.push_back(*condition);
    names.remove_prefix(name.size() + 1);
  }
}

std::optional<int> condition_named(const Lexicon& lexicon, std::string_view name) {
  const auto found = std::ranges::find(lexicon.conditions, name, &StartCondition::name);
  if (found == lexicon.conditions.end()) return std::nullopt;
  return static_cast<int>(found - lexicon.conditions.begin());
}

void warn_undeclared(std::string_view name, const SourceFile& file, const Lexicon& lexicon,
                     Diagnostics& diagnostics) {
  SpellingGuess guess(name);
  for (const StartCondition& condition : lexicon.conditions) guess.consider(condition.name);
  diagnostics
      .report(Code::DoubtfulPattern, span_in(file, name),
              "the start condition '{}' is not declared", name)
      .help = guess.best().empty()
                  ? fmt::format("declare it before the first %%, with  %x {}", name)
                  : fmt::format("did you mean '{}'?", guess.best());
}

}  // namespace duet::lexing
