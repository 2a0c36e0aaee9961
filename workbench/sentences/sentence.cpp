// A small lexer whose tokens are the names of a grammar's terminals. Like most lexers it takes the
// longest match.
#include "workbench/sentences/sentence.h"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "parser/generator/read/quoting.h"
#include "support/spelling.h"
#include "workbench/notations/normalise/normalise.h"

namespace duet::grammar {
namespace {

constexpr std::string_view kBlanks = " \t\r\n";

class TerminalSpellings {
 public:
  explicit TerminalSpellings(const Grammar& grammar) {
    for (const Symbol terminal : grammar.terminals()) add(grammar.name(terminal), terminal);
    for (const Symbol terminal : grammar.terminals()) {
      const SymbolInfo& info = grammar.info(terminal);
      add(info.id, terminal);
      for (const char mark : {'\'', '"'}) {
        add(quote(info.literal.empty() ? info.id : info.literal, mark), terminal);
      }
    }
  }

  // The terminal that `text` begins with, which is taken off it; or else kNoSymbol.
  Symbol take(std::string_view& text) const {
    for (std::size_t length = std::min(longest_, text.size()); length > 0; --length) {
      const auto found = terminals_.find(std::string(text.substr(0, length)));
      if (found == terminals_.end()) continue;
      text.remove_prefix(length);
      return found->second;
    }
    return kNoSymbol;
  }

 private:
  void add(const std::string& spelling, Symbol terminal) {
    terminals_.try_emplace(spelling, terminal);
    longest_ = std::max(longest_, spelling.size());
  }

  std::unordered_map<std::string, Symbol> terminals_;
  std::size_t longest_ = 0;
};

[[noreturn]] void reject_unknown_terminal(const Grammar& grammar, std::string_view word) {
  constexpr std::size_t kMaxListed = 40;
  SpellingGuess guess(word);
  std::vector<Symbol> terminals;
  for (const Symbol terminal : grammar.terminals()) {
    guess.consider(grammar.name(terminal));
    if (terminal != kEndMarker) terminals.push_back(terminal);
  }
  std::string advice = "'duet grammar analyze' lists them";
  if (!guess.best().empty()) advice = fmt::format("did you mean '{}'?", guess.best());
  if (terminals.size() <= kMaxListed) advice = "they are: " + grammar.text(terminals);
  fail("{} in the input is not one of the grammar's terminals; {}", quote(word, '\''), advice);
}

}  // namespace

std::vector<Symbol> read_sentence(const Grammar& grammar, std::string_view text) {
  if (text == kEpsilon) return {};
  const TerminalSpellings spellings(grammar);
  const std::string_view whole = text;
  std::vector<Symbol> tokens;
  for (std::string_view word = text; !text.empty();) {
    if (kBlanks.find(text.front()) != std::string_view::npos) {
      text.remove_prefix(1);
      word = text;
      continue;
    }
    if (!tokens.empty() && tokens.back() == kEndMarker) {
      fail("'$' marks the end of the input, but more follows it");
    }
    tokens.push_back(spellings.take(text));
    if (tokens.back() == kNoSymbol && with_plain_letters(whole) != whole)
      return read_sentence(grammar, with_plain_letters(whole));
    if (tokens.back() == kNoSymbol)
      reject_unknown_terminal(grammar, word.substr(0, word.find_first_of(kBlanks)));
  }
  if (!tokens.empty() && tokens.back() == kEndMarker) tokens.pop_back();
  return tokens;
}

}  // namespace duet::grammar
