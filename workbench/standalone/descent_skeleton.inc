// One token of lookahead, which is not read until it is needed: someone may be typing.
template <class NextToken>
struct TokenReader {
  NextToken& next_token;
  std::optional<Token> lookahead;
  std::uintptr_t stack_at_start = 0;

  int peek() {
    // Input that is nested without end must not overflow the stack.
    const char marker = 0;
    const auto here = reinterpret_cast<std::uintptr_t>(&marker);
    if (stack_at_start == 0) stack_at_start = here;
    if (here + (4 << 20) < stack_at_start) throw std::length_error("the parser's stack is too deep");

    if (!lookahead) lookahead = next_token();
    return lookahead->terminal;
  }
};

template <class NextToken>
struct Descent {
  int peek() { return reader.peek(); }

  bool at(std::initializer_list<Terminal> terminals) {
    return std::find(terminals.begin(), terminals.end(), peek()) != terminals.end();
  }

  Value expect(Terminal wanted) {
    if (peek() != wanted) error({wanted});
    Value value = std::move(reader.lookahead->value);
    if (wanted != kEnd) reader.lookahead.reset();
    return value;
  }

  [[noreturn]] void error(std::initializer_list<int> expected) {
    throw SyntaxError{*reader.lookahead, expected};
  }

  TokenReader<NextToken> reader;
  // FUNCTIONS
};

// Calls `next_token()` for each Token, and passes `parameters` to the actions. Returns the value of
// the start symbol; or, at the first error, calls `on_error(SyntaxError)` and returns nothing.
template <class NextToken, class OnError, class... Parameters>
std::optional<Value> parse(NextToken&& next_token, OnError&& on_error, Parameters&&... parameters) {
  try {
    return Descent<NextToken>{{next_token, {}}, parameters...}.sentence();
  } catch (const SyntaxError& error) {
    on_error(error);
    return std::nullopt;
  }
}

