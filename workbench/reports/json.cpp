// Writes the results of the analysis as JSON. docs/grammar-reference.md lists the keys, which
// scripts and the explain page rely on.
#include "parser/generator/recursion.h"
#include "workbench/conflicts/precedence.h"
#include "workbench/reports/reports.h"
#include "workbench/reports/wording.h"

namespace duet::grammar {
namespace {

// Each in the order of its enumeration.
constexpr std::string_view kMemberships[] = {"yes", "with-precedence", "no", "unknown"};
constexpr std::string_view kStepKinds[] = {"shift",  "reduce", "expand", "match",
                                           "accept", "reject", "loop"};
constexpr std::string_view kCauses[] = {"left-recursion", "common-prefix", "first-first",
                                        "first-follow"};

// Opens an object when it is made and closes it when it is destroyed. Its functions add fields.
class JsonReport {
 public:
  JsonReport(JsonWriter& json, const Grammar& grammar) : json_(json), grammar_(grammar) {
    json_.begin_object();
  }
  ~JsonReport() { json_.end(); }
  JsonReport(const JsonReport&) = delete;
  JsonReport& operator=(const JsonReport&) = delete;

  void grammar() {
    json_.field("start", grammar_.name(grammar_.start()));
    symbols("terminals", terminal_columns(grammar_));
    array("nonterminals", grammar_.nonterminals(),
          [&](Symbol symbol) { json_.value(grammar_.name(symbol)); });
    objects("rules", grammar_.rules(), [&](RuleId id) {
      number("number", id).field("left", grammar_.name(grammar_.rule(id).left));
      symbols("right", grammar_.rule(id).right);
    });
  }

  void sets_and_methods(GrammarAnalysis& analysis, std::span<const Method> methods) {
    std::vector<Symbol> nullable;
    for (const Symbol symbol : grammar_.nonterminals()) {
      if (grammar_.is_nullable(symbol)) nullable.push_back(symbol);
    }
    set("nullable", nullable);
    object("first", grammar_.nonterminals(),
           [&](Symbol a) { set(grammar_.name(a), analysis.sets().first(a).members()); });
    object("follow", grammar_.nonterminals(),
           [&](Symbol a) { set(grammar_.name(a), analysis.sets().follow(a).members()); });
    array("left_recursion", left_recursive_groups(grammar_),
          [&](const RecursiveGroup& group) { symbols(group); });
    json_.field("ll1", analysis.membership(Method::Ll1) == Membership::Yes);
    object("methods", methods, [&](Method method) { summary(analysis, method); });
  }

  void automaton(GrammarAnalysis& analysis, const AutomatonOptions& options) {
    const LrTable& table = analysis.table(options.method);
    const auto merged =
        options.merged ? analysis.merged_states() : std::vector<std::vector<StateId>>{};
    objects("states", shown_states(analysis, options), [&](StateId id) {
      number("id", id);
      number("core", table.state(id).core).field("accepts", table.state(id).accepts());
      std::vector<StateItem> items = analysis.items(options.method, id);
      if (options.kernels_only) items.resize(table.state(id).kernel.size());
      objects("items", items, [&](const StateItem& entry) {
        item(entry.item).field("kernel", entry.in_kernel);
        if (entry.lookaheads) set("lookaheads", entry.lookaheads->members());
      });
      object("transitions", table.state(id).transitions,
             [&](Transition one) { number(grammar_.name(one.symbol), one.target); });
      conflict_cells(table.conflicts(id));
      if (options.merged) numbers("merged", merged[id]);
    });
  }

  void ll_table(const LlTable& table) {
    object("table", grammar_.nonterminals(), [&](Symbol nonterminal) {
      if (!grammar_.is_reachable(nonterminal)) return;
      object(grammar_.name(nonterminal), grammar_.terminals(), [&](Symbol terminal) {
        const std::vector<RuleId> rules = table.rules({nonterminal, terminal});
        if (!rules.empty()) numbers(grammar_.name(terminal), rules);
      });
    });
  }

  void lr_table(const LrTable& table) {
    objects("states", table.automaton().ids(), [&](StateId id) {
      number("id", id);
      object("action", grammar_.terminals(), [&](Symbol terminal) {
        const Action action = table.action(id, terminal);
        if (action != Action{}) json_.field(grammar_.name(terminal), action_code(action));
      });
      object("goto", table.state(id).transitions, [&](Transition one) {
        if (grammar_.is_nonterminal(one.symbol)) number(grammar_.name(one.symbol), one.target);
      });
      conflict_cells(table.conflicts(id));
    });
  }

  void parse(const Trace& trace, ParseParts parts) {
    json_.field("accepted", trace.accepted());
    symbols("input", trace.input);
    numbers("reductions",
            trace.accepted() ? reductions(trace.tree) : trace.rules(Step::Kind::Reduce));
    if (parts.steps) objects("steps", trace.steps, [&](const Step& one) { step(trace, one); });
    if (!trace.accepted()) {
      json_.field("position", trace.steps.back().position)
          .field("loops", trace.steps.back().kind == Step::Kind::Loop);
      set("expected", trace.expected);
      return;
    }
    if (parts.leftmost) forms("leftmost", trace.tree, Order::Leftmost);
    if (parts.rightmost) forms("rightmost", trace.tree, Order::Rightmost);
    if (parts.tree) tree("tree", trace.tree);
  }

  void ll_conflicts(std::span<const LlExplanation> explanations) {
    objects("conflicts", explanations, [&](const LlExplanation& explanation) {
      json_.field("nonterminal", grammar_.name(explanation.cell.nonterminal))
          .field("terminal", grammar_.name(explanation.cell.terminal))
          .field("cause", kCauses[static_cast<int>(explanation.cause)]);
      symbols("input", explanation.tokens);
      objects("options", explanation.choices, [&](LlExplanation::Choice choice) {
        number("rule", choice.rule).field("by", choice.by_first ? "first" : "follow");
      });
    });
  }

  void lr_conflicts(std::span<const LrExplanation> explanations) {
    objects("conflicts", explanations, [&](const LrExplanation& explanation) {
      number("state", explanation.conflict->state)
          .field("terminal", grammar_.name(explanation.conflict->terminal))
          .field("kind", conflict_kind(*explanation.conflict))
          .field("chosen", action_code(explanation.conflict->chosen));
      symbols("input", explanation.prefix.tokens);
      symbols("stack", explanation.prefix.symbols);
      objects("options", explanation.choices, [&](const LrExplanation::Choice& choice) {
        json_.field("action", action_code(choice.action));
        objects("items", choice.items, [&](Item one) { item(one); });
        if (choice.correct_after) symbols("right_after", choice.correct_after->tokens);
      });
      removed_by(explanation.removed_by);
      json_.field("lr1_unknown", explanation.lr1_is_unknown);
      const auto [obstacle, to_shift, to_reduce] =
          precedence_advice(grammar_, *explanation.conflict);
      json_.field("unsettled", obstacle);
      if (!to_shift.empty()) json_.field("to_shift", to_shift).field("to_reduce", to_reduce);
      if (explanation.ambiguity) ambiguity(*explanation.ambiguity);
    });
  }

  void removed_by(std::optional<Method> method) {
    json_.key("removed_by");
    method ? json_.value(key(*method)) : json_.null();
  }

  void samples(std::span<const Sample> samples) {
    objects("samples", samples, [&](const Sample& sample) {
      symbols("tokens", sample.tokens);
      numbers("rules", sample.rules);
    });
  }

 private:
  template <class Range, class Element>
  void array(std::string_view name, const Range& range, Element element) {
    json_.key(name).begin_array();
    for (const auto& one : range) element(one);
    json_.end();
  }

  template <class Range, class Field>
  void object(std::string_view name, const Range& range, Field field) {
    json_.key(name).begin_object();
    for (const auto& one : range) field(one);
    json_.end();
  }

  template <class Range, class Fields>
  void objects(std::string_view name, const Range& range, Fields fields) {
    array(name, range, [&](const auto& one) {
      json_.begin_object();
      fields(one);
      json_.end();
    });
  }

  template <class Index>
  void numbers(std::string_view name, const std::vector<Index>& indices) {
    array(name, indices, [&](int index) { json_.value(index); });
  }

  JsonWriter& number(std::string_view name, int value) { return json_.field(name, value); }

  void symbols(std::span<const Symbol> symbols) {
    json_.begin_array();
    for (const Symbol symbol : symbols) json_.value(grammar_.name(symbol));
    json_.end();
  }

  void symbols(std::string_view name, std::span<const Symbol> sequence) {
    json_.key(name);
    symbols(sequence);
  }

  void set(std::string_view name, std::span<const Symbol> members) {
    array(name, sorted_names(grammar_, members),
          [&](std::string_view member) { json_.value(member); });
  }

  JsonWriter& item(Item item) {
    return number("rule", grammar_.rule_of(item))
        .field("dot", grammar_.dot(item))
        .field("text", grammar_.text(item));
  }

  void summary(GrammarAnalysis& analysis, Method method) {
    json_.key(key(method))
        .begin_object()
        .field("in_class", kMemberships[static_cast<int>(analysis.membership(method))]);
    if (method == Method::Ll1) {
      json_.field("conflicts", analysis.ll_table().conflicts().size());
    } else if (const LrTable* table = analysis.try_table(method)) {
      json_.field("states", table->automaton().states.size())
          .field("shift_reduce", table->conflict_counts().shift_reduce)
          .field("reduce_reduce", table->conflict_counts().reduce_reduce);
    } else {
      json_.field("states_over", analysis.max_lr1_states());
    }
    json_.end();
  }

  void conflict_cells(std::span<const Conflict> conflict_cells) {
    const auto code = [&](Action action) { json_.value(action_code(action)); };
    objects("contests", conflict_cells, [&](const Conflict& conflict) {
      json_.field("terminal", grammar_.name(conflict.terminal))
          .field("conflict", conflict.is_unresolved())
          .field("chosen", action_code(conflict.chosen));
      array("candidates", conflict.candidates, code);
      array("remaining", conflict.remaining, code);
      objects("precedence", conflict.resolutions, [&](const Resolution& resolution) {
        number("rule", resolution.rule)
            .field("verdict", outcome_name(resolution))
            .field("by_associativity", resolution.by_associativity);
      });
    });
  }

  void step(const Trace& trace, const Step& step) {
    constexpr std::size_t kMaxEntries = 100;
    json_.field("action", kStepKinds[static_cast<int>(step.kind)]).field("position", step.position);
    if (step.rule != kNoRule) number("rule", step.rule);
    if (step.target != kNoState) number("target", step.target);
    if (step.in_conflict) json_.field("conflict", true);
    const std::vector<StackEntry> stack = trace.stack(step, kMaxEntries);
    array("stack", stack, [&](StackEntry entry) { json_.value(grammar_.name(entry.symbol)); });
    if (stack.front().state != kNoState)
      array("states", stack, [&](StackEntry entry) { json_.value<int>(entry.state); });
    if (stack.front().below != StackEntry::kNone) json_.field("stack_is_cut", true);
  }

  void forms(std::string_view name, const ParseTree& tree, Order order) {
    objects(name, derivation(grammar_, tree, order), [&](const SententialForm& form) {
      symbols("symbols", form.symbols);
      if (form.rule != kNoRule)
        number("rule", form.rule).field("begin", form.begin).field("end", form.end);
    });
  }

  // Flat, in preorder, because many JSON readers refuse deep nesting.
  void tree(std::string_view name, const ParseTree& tree) {
    const std::vector<int> order = preorder(tree, Order::Leftmost);
    std::vector<int> place_of(tree.nodes.size());
    for (int place = 0; place < std::ssize(order); ++place) place_of[order[place]] = place;
    objects(name, order, [&](int index) {
      const ParseTree::Node& node = tree.nodes[index];
      json_.field("symbol", grammar_.name(node.symbol));
      if (node.rule == kNoRule) return;
      number("rule", node.rule);
      array("children", node.children, [&](int child) { json_.value(place_of[child]); });
    });
  }

  void ambiguity(const Ambiguity& ambiguity) {
    json_.key("ambiguity").begin_object().field("position", ambiguity.position);
    symbols("sentence", ambiguity.trees[0].leaves());
    objects("parses", std::array{0, 1}, [&](int side) {
      json_.field("action", action_code(ambiguity.actions[side]));
      tree("tree", ambiguity.trees[side]);
    });
    json_.end();
  }

  JsonWriter& json_;
  const Grammar& grammar_;
};

}  // namespace

void write_grammar(JsonWriter& json, const Grammar& grammar) {
  JsonReport(json, grammar).grammar();
}

void write_analysis(JsonWriter& json, GrammarAnalysis& analysis, std::span<const Method> methods) {
  JsonReport report(json, analysis.grammar());
  report.grammar();
  report.sets_and_methods(analysis, methods);
}

void write_automaton(JsonWriter& json, GrammarAnalysis& analysis, const AutomatonOptions& options) {
  JsonReport report(json, analysis.grammar());
  json.field("method", key(options.method));
  report.automaton(analysis, options);
}

void write_table(JsonWriter& json, GrammarAnalysis& analysis, Method method) {
  JsonReport report(json, analysis.grammar());
  json.field("method", key(method));
  report.grammar();
  if (method == Method::Ll1) {
    report.ll_table(analysis.ll_table());
  } else {
    report.lr_table(analysis.table(method));
  }
}

void write_parse(JsonWriter& json, const Grammar& grammar, Method method, const Trace& trace,
                 ParseParts parts) {
  JsonReport report(json, grammar);
  json.field("method", key(method));
  report.parse(trace, parts);
}

void write_conflicts(JsonWriter& json, GrammarAnalysis& analysis, Method method,
                     const ConflictLimits& limits) {
  JsonReport report(json, analysis.grammar());
  json.field("method", key(method)).field("count", analysis.conflict_count(method));
  if (method != Method::Ll1)
    return report.lr_conflicts(explain_lr_conflicts(analysis, method, limits));
  report.ll_conflicts(explain_ll_conflicts(analysis, limits));
  if (analysis.conflict_count(method) > 0) report.removed_by(weakest_lr_method(analysis));
}

void write_samples(JsonWriter& json, const Grammar& grammar, std::span<const Sample> samples) {
  JsonReport(json, grammar).samples(samples);
}

}  // namespace duet::grammar
