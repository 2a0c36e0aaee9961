#include "tests/workbench/properties.h"

#include <algorithm>
#include <stdexcept>

#include "parser/generator/recursion.h"
#include "support/diagnostic_text.h"
#include "support/utf8.h"
#include "tests/workbench/language.h"
#include "workbench/cli/commands.h"
#include "workbench/notations/notation.h"
#include "workbench/sentences/sampler.h"
#include "workbench/transforms/transform.h"

namespace duet::grammar::test {
namespace {

constexpr ConflictLimits kLimits{.max_conflicts = 3, .max_configurations = 300};

std::optional<Grammar> read(const std::string& text) {
  Sources sources("raw");
  Diagnostics diagnostics;
  return read_grammar(sources.add("again", text), diagnostics);
}

// A stated limit is no fault.
template <class Work>
void within_limits(Work work) {
  try {
    work();
  } catch (const Failure& failure) {
    if (failure.status() == ExitStatus::InternalError) throw;
  }
}

class Checker {
 public:
  Checker(const Grammar& grammar, Checks& checks)
      : grammar_(grammar), analysis_(grammar, {.max_states = 300}), checks_(checks) {}

  void check(const Sources& sources) {
    within_limits([&] { lalr_is_merged_lr1(); });
    within_limits([&] { conflicts_are_explained(); });
    within_limits([&] { samples_are_sentences(); });
    writers_read_back(grammar_);
    views_are_text(sources);
    if (!suits_brute_force()) return;
    const Language language(grammar_);
    within_limits([&] { transformations_keep_sentences(language); });
    within_limits([&] { parsers_know_the_language(language); });
    diagrams_show_the_language(language);
  }

  void views_are_text(const Sources& sources) {
    using enum Command;
    using enum Format;
    constexpr std::pair<Command, Format> kViews[] = {
        {Analyze, Text},   {Analyze, Json}, {Automaton, Text}, {Automaton, Json}, {Automaton, Dot},
        {Table, Markdown}, {Table, Latex},  {Table, Json},     {Parse, Text},     {Parse, Latex},
        {Parse, Json},     {Parse, Dot},    {Conflicts, Text}, {Conflicts, Json}, {Conflicts, Dot},
        {Transform, Text}, {Diagram, Svg},  {Sample, Json},    {Generate, Cpp}};
    GrammarOptions options{
        .method = kMethods[grammar_.item_count() % kMethods.size()], .limits = kLimits, .count = 1};
    options.automaton.method = *options.method;
    options.automaton.steps = grammar_.item_count() % 2 == 0;
    options.yacc = grammar_.item_count() % 3 == 0;
    within_limits([&] { options.input = grammar_.text(Sampler(grammar_, 2).next(8).tokens); });
    for (const auto& [command, format] : kViews) {
      if (command == Parse && !options.input) continue;
      options.command = command;
      options.format = format;
      within_limits([&] {
        Diagnostics diagnostics;
        const std::string text = execute(options, analysis_, sources, diagnostics).text;
        require(valid_utf8(text) == text && (text.empty() ? diagnostics.has_errors()
                                                          : format == Cpp || text.back() == '\n'),
                "a view is whole lines of UTF-8");
      });
    }
  }

 private:
  void require(bool holds, const std::string& property, const std::string& detail = {}) {
    if (!holds) throw std::logic_error("it is not so that " + property + '\n' + detail);
    ++checks_[property];
  }

  bool uses_end_marker() const {
    for (const RuleId id : grammar_.rules()) {
      if (std::ranges::count(grammar_.rule(id).right, kEndMarker) > 0) return true;
    }
    return false;
  }

  bool suits_brute_force() const {
    return grammar_.terminal_count() <= 5 && grammar_.item_count() <= 60 && !uses_end_marker() &&
           grammar_.error_token() == kNoSymbol;
  }

  bool is_tree_of(const ParseTree& tree, const std::vector<Symbol>& sentence) const {
    const auto symbol_of = [&](int node) { return tree.nodes[node].symbol; };
    for (const int index : preorder(tree, Order::Leftmost)) {
      const auto& [symbol, id, children] = tree.nodes[index];
      if (id == kNoRule
              ? !grammar_.is_terminal(symbol)
              : grammar_.rule(id).left != symbol ||
                    !std::ranges::equal(children, grammar_.rule(id).right, {}, symbol_of)) {
        return false;
      }
    }
    return symbol_of(tree.root) == grammar_.start() && tree.leaves() == sentence;
  }

  void lalr_is_merged_lr1() {
    const Automaton& lalr = analysis_.table(Method::Lalr).automaton();
    const std::vector<std::vector<StateId>> merged = analysis_.merged_states();
    const auto lookaheads = [](const State& state) {
      std::vector<TerminalSet> sets = state.kernel_lookaheads;
      for (const Reduction& reduction : state.reductions) sets.push_back(reduction.lookaheads);
      return sets;
    };
    bool same = true;
    for (const StateId id : lalr.ids()) {
      const std::vector<TerminalSet> direct = lookaheads(lalr.states[id]);
      std::vector<TerminalSet> united(direct.size(), TerminalSet(grammar_.terminal_count()));
      for (const StateId part : merged[id]) {
        const std::vector<TerminalSet> sets = lookaheads(analysis_.table(Method::Lr1).state(part));
        for (std::size_t i = 0; i < sets.size(); ++i) united[i] |= sets[i];
      }
      same = same && direct == united;
    }
    require(same, "direct LALR(1) equals merged LR(1)");
  }

  void conflicts_are_explained() {
    for (const Method method : {Method::Slr, Method::Lalr}) {
      for (const LrExplanation& conflict : explain_lr_conflicts(analysis_, method, kLimits)) {
        StateId state = kStartState;
        for (const Symbol symbol : conflict.prefix.symbols)
          state = analysis_.table(method).goto_state(state, symbol);
        require(state == conflict.conflict->state, "the example leads to the conflict");
        if (!conflict.ambiguity) continue;
        const auto& [one, other] = conflict.ambiguity->trees;
        require(is_tree_of(one, other.leaves()) && is_tree_of(other, one.leaves()) &&
                    reductions(one) != reductions(other),
                "an ambiguity is one sentence with two trees");
      }
    }
  }

  void samples_are_sentences() {
    const Sample sample = Sampler(grammar_, 1).next(8);
    ParseTree tree;
    std::vector<int> open{tree.add({grammar_.start()})};
    for (const RuleId rule : sample.rules) {
      const int node = open.back();
      open.pop_back();
      tree.expand(grammar_, node, rule);
      const std::vector<int>& children = tree.nodes[node].children;
      std::copy_if(children.rbegin(), children.rend(), std::back_inserter(open),
                   [&](int child) { return grammar_.is_nonterminal(tree.nodes[child].symbol); });
    }
    require(uses_end_marker() || is_tree_of(tree, sample.tokens),
            "a sample comes with its derivation");
  }

  // The same rules, with the same precedence, under some renaming.
  static bool is_alike(const Grammar& one, const Grammar& other) {
    if (one.rules().size() != other.rules().size()) return false;
    std::map<Symbol, Symbol> there, back;
    const auto correspond = [&](Symbol a, Symbol b) {
      return there.try_emplace(a, b).first->second == b &&
             back.try_emplace(b, a).first->second == a &&
             one.is_terminal(a) == other.is_terminal(b);
    };
    for (const RuleId id : one.rules()) {
      if (!correspond(one.rule(id).left, other.rule(id).left) ||
          !std::ranges::equal(one.rule(id).right, other.rule(id).right, correspond) ||
          one.precedence(id).associativity != other.precedence(id).associativity) {
        return false;
      }
    }
    return correspond(one.start(), other.start());
  }

  void writers_read_back(const Grammar& grammar) {
    for (const std::string& text : {write_bnf(grammar), write_bison(grammar)}) {
      const std::optional<Grammar> again = read(text);
      // A final $ is dropped from the start symbol's rules.
      require(again && (uses_end_marker() || is_alike(grammar, *again)),
              "what is written reads back", text);
    }
  }

  void transformations_keep_sentences(const Language& language) {
    const Grammar unwound = remove_left_recursion(grammar_);
    require(left_recursive_groups(unwound).empty(), "no left recursion is left");
    const Grammar factored = left_factor(grammar_);
    std::set<std::pair<Symbol, Symbol>> beginnings;
    bool is_factored = true;
    for (const RuleId id : factored.rules()) {
      const Symbol first = factored.after_dot(factored.first_item(id));
      is_factored = is_factored && beginnings.emplace(factored.rule(id).left, first).second;
    }
    require(is_factored, "no common prefix is left");
    for (const Grammar* result : {&unwound, &factored}) {
      if (result->item_count() > 400) continue;
      require(Language(*result).spelt() == language.spelt(),
              "a transformation keeps the sentences");
      writers_read_back(*result);
    }
  }

  // Tries every input that is a prefix of a sentence, or one token more.
  void parsers_know_the_language(const Language& language) {
    const bool is_decidable = std::ranges::any_of(
        kMethods, [&](Method method) { return analysis_.membership(method) == Membership::Yes; });
    const Strings prefixes = is_decidable ? language.prefixes() : language.sentences();
    for (const std::string& prefix : prefixes) {
      if (prefix.size() == Language::kMaxLength) continue;
      std::vector<Symbol> input, could_come;
      for (const unsigned char terminal : prefix) input.push_back(Symbol{terminal});
      if (language.sentences().contains(prefix)) could_come.push_back(kEndMarker);
      for (const Symbol next : grammar_.terminals()) {
        if (prefixes.contains(prefix + static_cast<char>(next))) could_come.push_back(next);
      }
      for (const Symbol next : grammar_.terminals()) {
        if (next != kEndMarker) input.push_back(next);
        const bool is_sentence = language.sentences().contains(
            next == kEndMarker ? prefix : prefix + static_cast<char>(next));
        for (const Method method : kMethods)
          parse(method, input, is_sentence,
                std::ranges::count(could_come, next) == 0 ? &could_come : nullptr);
        input.resize(prefix.size());
      }
    }
  }

  // `expected` is null unless the input goes wrong at its last token, or at its end.
  void parse(Method method, const std::vector<Symbol>& input, bool is_sentence,
             const std::vector<Symbol>* expected) {
    const Trace trace = analysis_.parse(method, input);
    if (trace.accepted())
      require(is_tree_of(trace.tree, input), "a parser's tree is that of its input");
    if (trace.steps.back().kind == Step::Kind::Loop) {
      require(analysis_.membership(method) != Membership::Yes, "only a table with conflicts loops");
    }
    if (analysis_.membership(method) != Membership::Yes) return;
    require(trace.accepted() == is_sentence, "a parser accepts just the sentences");
    if (expected != nullptr)
      require(trace.expected == *expected, "a parser expects just what could come");
  }

  void diagrams_show_the_language(const Language& language) {
    for (const Inlining inlining : {Inlining::Brackets, Inlining::SmallRules}) {
      const DiagramSet diagram_set = build_diagrams(grammar_, inlining);
      for (const auto [nonterminal, track] : diagram_set.diagrams) {
        require(language.derived_by(diagram_set, track) == language.derived_by(nonterminal),
                "a diagram shows what its nonterminal derives");
      }
    }
  }

  const Grammar& grammar_;
  GrammarAnalysis analysis_;
  Checks& checks_;
};

}  // namespace

void check_properties(const std::string& text, Checks& checks) {
  // The reader has been tried by then, and what follows is slow on large grammars.
  constexpr std::size_t kMaxItems = 250;
  within_limits([&] {
    Sources sources;
    Diagnostics diagnostics;
    const std::optional<Grammar> grammar = read_grammar(sources.add("grammar", text), diagnostics);
    if (to_text(diagnostics, sources, Colour::Off).empty() && !grammar)
      throw std::logic_error("a grammar is refused with no reason");
    if (!grammar || grammar->item_count() > kMaxItems) return;
    Checker checker(*grammar, checks);
    grammar->is_fragment() ? checker.views_are_text(sources) : checker.check(sources);
  });
}

}  // namespace duet::grammar::test
