// Decides whether some input makes the parser reduce for ever. A grammar in which A derives A need
// not: its conflicts may all be settled against the cycle.
//
// A loop has a lowest state, which it never pops. So the first step runs the parser from each
// state, with each nonterminal pushed on it and each lookahead, and finds those starts that never
// end. The second asks whether an input leads to one. That is reachability in a pushdown automaton,
// which is solved by summarising how each state can come to be popped (Reps, Horwitz and Sagiv,
// 1995).
#include <deque>
#include <map>
#include <set>
#include <tuple>

#include "parser/generator/recursion.h"
#include "workbench/standalone/yacc/table.h"

namespace duet::grammar::yacc {
namespace {

struct Start {
  int state;
  int nonterminal;
  int lookahead;

  friend auto operator<=>(const Start&, const Start&) = default;
};

// What the reductions on one lookahead come to, above some state.
struct Outcome {
  enum class Kind { Stops, Pops, Circles, Grows };

  Kind kind;
  int rule = 0;         // that pops the state, or that is in the loop
  int more = 0;         // how many states below it go too
  int by_default = -1;  // a state on the way that reduces where the LR table has an error
};

class Reductions {
 public:
  Reductions(const Table& table, int lookahead)
      : table_(table), lookahead_(lookahead), known_(table.rows.size()) {}

  // If more nonterminals than there are get pushed on one state, one has come round again.
  Outcome after(int state, int nonterminal) {
    int by_default = -1;
    for (std::size_t count = 0;; ++count) {
      Outcome outcome = from(table_.rows[state].entries[nonterminal]);
      outcome.by_default = by_default = better(by_default, outcome.by_default);
      if (outcome.kind != Outcome::Kind::Pops || outcome.more-- > 0) return outcome;
      if (count == table_.numbering.symbols.size())
        return {Outcome::Kind::Circles, outcome.rule, 0, by_default};
      nonterminal = table_.left_of(outcome.rule);
    }
  }

 private:
  Outcome from(int state) {
    if (known_[state]) return *known_[state];
    const int rule = -table_.rows[state].action(lookahead_);
    if (rule <= 0) return {Outcome::Kind::Stops};
    Outcome outcome{Outcome::Kind::Pops, rule, table_.length_of(rule) - 1};
    if (table_.length_of(rule) == 0) {
      known_[state] = {Outcome::Kind::Grows, rule};  // if it is met again, above itself
      outcome = after(state, table_.left_of(rule));
    }
    const Symbol terminal = table_.numbering.symbols[lookahead_].source;
    if (terminal == kNoSymbol ||
        table_.source.action(table_.rows[state].source, terminal).kind == Action::Kind::Error)
      outcome.by_default = better(state, outcome.by_default);
    known_[state] = outcome;
    return outcome;
  }

  // An error is best put in a state that reads the lookahead anyway.
  int better(int state, int other) const {
    return state >= 0 && (other < 0 || table_.rows[state].looks_ahead) ? state : other;
  }

  const Table& table_;
  int lookahead_;
  std::vector<std::optional<Outcome>> known_;
};

// Only a nonterminal that derives itself or ε can begin one.
std::map<Start, Outcome> endless_starts(const Table& table, Outcome::Kind kind) {
  std::vector<Symbol> suspects;
  for (const RecursiveGroup& group : cyclic_groups(table.grammar))
    suspects.insert(suspects.end(), group.begin(), group.end());
  for (const Symbol symbol : table.grammar.nonterminals()) {
    if (kind == Outcome::Kind::Grows && table.grammar.is_nullable(symbol))
      suspects.push_back(symbol);
  }
  std::vector<std::pair<int, int>> gotos;
  for (const Symbol suspect : suspects) {
    const int nonterminal = table.numbering.of_symbol[suspect];
    for (int state = 0; nonterminal >= 0 && state < std::ssize(table.rows); ++state) {
      if (table.rows[state].entries[nonterminal] != 0) gotos.emplace_back(state, nonterminal);
    }
  }
  std::map<Start, Outcome> starts;
  for (int lookahead = 0; lookahead < table.numbering.token_count; ++lookahead) {
    if (lookahead == kErrorToken) continue;
    Reductions reductions(table, lookahead);
    for (const auto& [state, nonterminal] : gotos) {
      const Outcome outcome = reductions.after(state, nonterminal);
      if (outcome.kind == kind) starts[{state, nonterminal, lookahead}] = outcome;
    }
  }
  return starts;
}

// Follows the skeleton on all inputs at once, with its recovery from errors, but with no actions.
class InputSearch {
 public:
  InputSearch(const Table& table, std::map<Start, Outcome> goals)
      : table_(table), goals_(std::move(goals)) {}

  std::optional<Loop> run() && {
    constexpr std::size_t kMaxSteps = 5'000'000;
    if (goals_.empty()) return std::nullopt;
    enter({0, {}}, {});
    for (std::size_t steps = 0; !work_.empty() && !found_; ++steps) {
      if (steps + work_.size() > kMaxSteps) return Loop{.rule = goals_.begin()->second.rule};
      const Task task = std::move(work_.front());
      work_.pop_front();
      resume(*task.frame, task.exit, task.read);
    }
    return found_;
  }

 private:
  static constexpr int kUnread = -1;
  using Tokens = std::u16string;

  // What the parser knows besides its stack.
  struct Context {
    int lookahead = kUnread;
    bool has_just_recovered = false;

    friend auto operator<=>(const Context&, const Context&) = default;
  };

  // A way in which a state is popped: by a reduction that pops `more` below it, or after an error.
  struct Exit {
    int nonterminal;  // or kErrorToken
    int more;
    Context context;

    friend auto operator<=>(const Exit&, const Exit&) = default;
  };

  // A state, from when it is pushed in some context until it is popped. The tokens are examples.
  struct Frame {
    int state;
    Tokens before;                                 // what is read before it is pushed
    std::map<Exit, Tokens> exits;                  // what is read from then until each exit
    std::vector<std::pair<Frame*, Tokens>> below;  // what is read between their pushes and this one
    std::set<Exit> resumed;  // the exits of the states above it that have been seen to
  };

  struct Task {
    Frame* frame;
    Exit exit;
    Tokens read;
  };

  Frame& enter(std::pair<int, Context> key, const Tokens& before) {
    const auto [state, context] = key;
    const auto [place, is_new] = frames_.try_emplace(key, Frame{state, before});
    if (is_new) fresh_.emplace_back(&place->second, context);
    if (!is_new || fresh_.size() > 1) return place->second;
    // A queue takes the place of recursion, which would be as deep as the automaton.
    for (; !fresh_.empty(); fresh_.pop_front()) begin(*fresh_.front().first, fresh_.front().second);
    return place->second;
  }

  void begin(Frame& frame, Context context) {
    if (frame.state == table_.final_state) return;
    if (context.lookahead != kUnread) return act(frame, context, {});
    for (int token = 0; token < table_.numbering.token_count; ++token) {
      if (token != kErrorToken)
        act(frame, {token, context.has_just_recovered}, {static_cast<char16_t>(token)});
    }
  }

  void act(Frame& frame, Context context, const Tokens& read) {
    const int action = table_.rows[frame.state].action(context.lookahead);
    if (action > 0) return push(frame, action, {}, read);
    if (action < 0)
      return schedule(frame, {table_.left_of(-action), table_.length_of(-action), context}, read);
    if (context.has_just_recovered && context.lookahead == kEndToken) return;
    const int kept = context.has_just_recovered ? kUnread : context.lookahead;
    schedule(frame, {kErrorToken, 0, {kept, true}}, read);
  }

  void push(Frame& frame, int state, Context context, const Tokens& read) {
    Frame& above = enter({state, context}, frame.before + read);
    above.below.emplace_back(&frame, read);
    for (const auto& [exit, rest] : above.exits) schedule(frame, exit, read, rest);
  }

  void schedule(Frame& frame, const Exit& exit, const Tokens& read, const Tokens& rest = {}) {
    if (frame.resumed.insert(exit).second) work_.push_back({&frame, exit, read + rest});
  }

  // The frame's state is on top again.
  void resume(Frame& frame, Exit exit, const Tokens& read) {
    const int target = table_.rows[frame.state].entries[exit.nonterminal];
    if (exit.more == 0 && target > 0 && target != Row::kRefused) {
      const auto goal = goals_.find({frame.state, exit.nonterminal, exit.context.lookahead});
      if (goal == goals_.end()) return push(frame, target, exit.context, read);
      const Tokens input = frame.before + read;
      found_ = {.rule = goal->second.rule, .input = std::vector<int>(input.begin(), input.end())};
      return;
    }
    if (exit.nonterminal != kErrorToken) --exit.more;
    frame.exits.emplace(exit, read);
    for (const auto& [below, earlier] : frame.below) schedule(*below, exit, earlier, read);
  }

  const Table& table_;
  const std::map<Start, Outcome> goals_;
  std::map<std::pair<int, Context>, Frame> frames_;
  std::deque<std::pair<Frame*, Context>> fresh_;
  std::deque<Task> work_;
  std::optional<Loop> found_;
};

}  // namespace

std::optional<Loop> find_loop(const Table& table) {
  if (table.source.conflicts().empty()) return std::nullopt;
  for (const Outcome::Kind kind : {Outcome::Kind::Circles, Outcome::Kind::Grows}) {
    std::optional<Loop> loop = InputSearch(table, endless_starts(table, kind)).run();
    if (!loop) continue;
    loop->grows = kind == Outcome::Kind::Grows;
    return loop;
  }
  return std::nullopt;
}

void restore_errors_in_loops(Table& table) {
  for (const auto& [start, outcome] : endless_starts(table, Outcome::Kind::Circles)) {
    if (outcome.by_default < 0) continue;
    table.rows[outcome.by_default].entries[start.lookahead] = Row::kRefused;
    table.rows[outcome.by_default].looks_ahead = true;
  }
}

}  // namespace duet::grammar::yacc
