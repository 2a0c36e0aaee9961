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

