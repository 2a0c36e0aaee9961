// ---- The parser. It is the same for every grammar; only the tables above differ.

struct Location {
  int first_line = 1, first_column = 1, last_line = 1, last_column = 1;
};

struct Token {
  int terminal = kEnd;  // from `terminal`; kNoTerminal is a syntax error
  Value value{};
  Location location{};
};

struct SyntaxError {
  Token found;
  std::vector<int> expected;  // terminals that could have come instead

  std::string message() const {
    const auto name = [](int terminal) -> std::string {
      if (terminal == kEnd) return "end of input";
      if (terminal < 0 || terminal >= kTerminalCount) return "character";
      return std::string(kShownNames[terminal]);
    };
    std::string text = "unexpected " + name(found.terminal);
    for (std::size_t i = 0; i < expected.size(); ++i) {
      text += i == 0 ? ", expected " : i + 1 == expected.size() ? " or " : ", ";
      text += name(expected[i]);
    }
    return text;
  }
};

// The number of the terminal with this name or alias, or else kNoTerminal.
constexpr int terminal(std::string_view name) {
  for (const auto* names : {kTerminalIds, kTerminalNames}) {
    for (int i = 1; i < kTerminalCount; ++i) {
      if (names[i] == name) return i;
    }
  }
  return kNoTerminal;
}

constexpr int terminal(char character) {
  return kTerminalOfCharacter[static_cast<unsigned char>(character)];
}

// Would the parser, with `stack[0..top]`, get as far as reading the terminal?
inline bool would_read(const std::vector<int>& stack, std::size_t top, int terminal) {
  std::vector<int> pushed;
  const auto state = [&] { return pushed.empty() ? stack[top] : pushed.back(); };
  while (pushed.size() <= static_cast<std::size_t>(kStateCount)) {
    const int entry = action(state(), terminal);
    if (entry >= 0) return entry > 0;
    for (int i = 0; i < kRuleLength[-entry]; ++i) {
      if (pushed.empty()) {
        --top;
      } else {
        pushed.pop_back();
      }
    }
    pushed.push_back(goto_state(state(), kRuleLeft[-entry]));
  }
  return false;
}

inline SyntaxError syntax_error(const std::vector<int>& stack, std::size_t top, const Token& found) {
  SyntaxError error{found, {}};
  for (int i = 0; i < kTerminalCount; ++i) {
    if (i != kErrorTerminal && would_read(stack, top, i)) error.expected.push_back(i);
  }
  return error;
}

// Calls `next_token()` for each Token and `on_error(SyntaxError)` for each error, and passes
// `parameters` to the actions. Returns the value of the start symbol, or nothing after an error
// that no `error` rule recovers from. To stop early, throw from an action.
template <class NextToken, class OnError, class... Parameters>
std::optional<Value> parse(NextToken&& next_token, OnError&& on_error, Parameters&&... parameters) {
  constexpr std::size_t kDeepestStack = std::size_t{1} << 24;
  std::size_t capacity = 256;
  std::vector<int> states(capacity);
  std::unique_ptr<Value[]> values(new Value[capacity]());
  std::vector<Location> locations(kUsesLocations ? capacity : 0);
  std::size_t top = 0;
  int state = 0;

  const auto push = [&](int target, Value value, const Location& location) {
    if (++top == capacity) {
      if (capacity == kDeepestStack) throw std::length_error("the parser's stack is too deep");
      capacity *= 2;
      std::unique_ptr<Value[]> larger(new Value[capacity]());
      std::move(values.get(), values.get() + top, larger.get());
      values = std::move(larger);
      states.resize(capacity);
      if (kUsesLocations) locations.resize(capacity);
    }
    states[top] = state = target;
    values[top] = std::move(value);
    if (kUsesLocations) locations[top] = location;
  };

  const auto reduce = [&](int rule) {
    const std::size_t below = top - kRuleLength[rule];
    Location whole;
    if (kUsesLocations) {
      const Location& last = locations[top];
      whole = {last.last_line, last.last_column, last.last_line, last.last_column};
      if (below < top) {
        whole.first_line = locations[below + 1].first_line;
        whole.first_column = locations[below + 1].first_column;
      }
    }
    constexpr int kWhole = INT32_MIN;
    const auto locate = [&](int position = kWhole) -> Location& {
      return position == kWhole ? whole : locations[below + position];
    };
    Value value = run_action(rule, values.get() + below + 1, locate, parameters...);
    top = below;
    push(goto_state(states[below], kRuleLeft[rule]), std::move(value), whole);
  };

  Token token;
  int lookahead = kNoTerminal;  // while there is none
  bool recovering = false;      // no token has been shifted since the last error
  while (true) {
    // Where the next token cannot matter, do not wait for it: someone may be typing.
    int entry = -kOnlyReduction[state];
    if (entry == 0) {
      if (lookahead == kNoTerminal) lookahead = (token = next_token()).terminal;
      if (lookahead >= 0 && lookahead < kTerminalCount) entry = action(state, lookahead);
    }
    if (entry < 0) {
      reduce(-entry);
    } else if (entry == kAccept) {
      return std::move(values[top]);
    } else if (entry > 0) {
      push(entry, std::move(token.value), token.location);
      if (lookahead != kEnd) lookahead = kNoTerminal;
      recovering = false;
    } else if (recovering) {
      if (lookahead == kEnd) return std::nullopt;
      lookahead = kNoTerminal;
    } else {
      // As yacc does: unwind to where `error` can be read, read it, and skip what cannot follow.
      on_error(syntax_error(states, top, token));
      if (kErrorTerminal == kNoTerminal) return std::nullopt;
      for (; !would_read(states, top, kErrorTerminal); --top) {
        if (top == 0) return std::nullopt;
      }
      for (state = states[top]; (entry = action(state, kErrorTerminal)) < 0;) reduce(-entry);
      push(entry, Value{}, token.location);
      if (lookahead == kNoTerminal) lookahead = kTerminalCount;
      recovering = true;
    }
  }
}

