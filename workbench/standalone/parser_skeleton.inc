// ---- The parser. It is the same for every grammar; only the tables above differ.

// Three stacks side by side. The parser keeps the index of their top.
struct Stack {
  std::size_t capacity = 0;
  std::unique_ptr<int[]> states;
  std::unique_ptr<Value[]> values;
  std::unique_ptr<Location[]> locations;

  void grow() {
    if (capacity == std::size_t{1} << 24) throw std::length_error("the parser's stack is too deep");
    const std::size_t larger = std::max<std::size_t>(2 * capacity, 64);
    const auto enlarge = [&](auto& array) {
      auto copy = std::make_unique<std::decay_t<decltype(array[0])>[]>(larger);
      std::move(array.get(), array.get() + capacity, copy.get());
      array = std::move(copy);
    };
    enlarge(states);
    enlarge(values);
    if (kUsesLocations) enlarge(locations);
    capacity = larger;
  }

  // Would the parser get as far as reading the terminal?
  bool would_read(std::size_t top, int terminal) const {
    std::vector<int> pushed;
    const auto state = [&] { return pushed.empty() ? states[top] : pushed.back(); };
    while (pushed.size() <= static_cast<std::size_t>(kStateCount)) {
      const int entry = action(state(), terminal);
      if (entry >= 0) return entry > 0;
      const std::size_t length = kRuleLength[-entry];
      const std::size_t of_pushed = std::min(length, pushed.size());
      pushed.resize(pushed.size() - of_pushed);
      top -= length - of_pushed;
      pushed.push_back(goto_state(state(), kRuleLeft[-entry]));
    }
    return false;
  }

  std::vector<int> expected(std::size_t top) const {
    std::vector<int> terminals;
    for (int i = 0; i < kTerminalCount; ++i) {
      if (i != kErrorTerminal && would_read(top, i)) terminals.push_back(i);
    }
    return terminals;
  }

  // Of the symbols from `first` to `top`. If there are none, it is where the one before them ends.
  Location location(std::size_t first, std::size_t top) const {
    if (!kUsesLocations) return {};
    Location whole = locations[top];
    whole.first_line = first <= top ? locations[first].first_line : whole.last_line;
    whole.first_column = first <= top ? locations[first].first_column : whole.last_column;
    return whole;
  }
};

inline constexpr int kWhole = INT32_MIN;  // the position that stands for @$

// Calls `next_token()` for each Token and `on_error(SyntaxError)` for each error, and passes
// `parameters` to the actions. Returns the value of the start symbol, or nothing after an error
// that no `error` rule recovers from. To stop early, throw from an action.
template <class NextToken, class OnError, class... Parameters>
std::optional<Value> parse(NextToken&& next_token, OnError&& on_error, Parameters&&... parameters) {
  enum class Phase { Parsing, ReadingError, Skipping } phase = Phase::Parsing;
  Stack stack;
  Token token;
  bool has_token = false;
  std::size_t top = 0;
  for (int state = 0;; stack.states[top] = state) {
    if (top + 1 >= stack.capacity) stack.grow();

    // Where the next token cannot matter, do not wait for it: someone may be typing.
    int entry = -kOnlyReduction[state];
    if (entry == 0) {
      if (!has_token) token = next_token();
      has_token = true;
      const int terminal = phase == Phase::ReadingError ? kErrorTerminal : token.terminal;
      if (terminal >= 0 && terminal < kTerminalCount) entry = action(state, terminal);
    }

    if (entry < 0) {
      const int rule = -entry;
      const std::size_t first = top + 1 - kRuleLength[rule];
      Location whole = stack.location(first, top);
      const auto locate = [&](int position = kWhole) -> Location& {
        return position == kWhole ? whole : stack.locations[first - 1 + position];
      };
      top = first;
      stack.values[top] = run_action(rule, &stack.values[first], locate, parameters...);
      if (kUsesLocations) stack.locations[top] = whole;
      state = goto_state(stack.states[top - 1], kRuleLeft[rule]);
    } else if (entry == kAccept) {
      return std::move(stack.values[top]);
    } else if (entry > 0) {
      const bool is_error = phase == Phase::ReadingError;
      stack.values[++top] = is_error ? Value{} : std::move(token.value);
      if (kUsesLocations) stack.locations[top] = token.location;
      state = entry;
      has_token = is_error || token.terminal == kEnd;
      phase = is_error ? Phase::Skipping : Phase::Parsing;
    } else if (phase == Phase::Skipping) {
      if (token.terminal == kEnd) return std::nullopt;
      has_token = false;
    } else {
      // As yacc does: unwind to where `error` can be read, read it, and skip what cannot follow.
      on_error(SyntaxError{token, stack.expected(top)});
      if (kErrorTerminal == kNoTerminal) return std::nullopt;
      for (; !stack.would_read(top, kErrorTerminal); --top) {
        if (top == 0) return std::nullopt;
      }
      state = stack.states[top];
      phase = Phase::ReadingError;
    }
  }
}

