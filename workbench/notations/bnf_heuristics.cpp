// Textbook notation leaves two things for its reader to guess: whether aSb is one symbol or three,
// and whether a bracket is a terminal or EBNF. These heuristics decide both from the style of the
// whole file.
#include <algorithm>

#include "support/ascii.h"
#include "support/utf8.h"
#include "workbench/notations/bnf.h"

namespace duet::grammar {
namespace {

using Token = BnfToken;
using Kind = Token::Kind;
using Body = std::vector<Token>;

constexpr std::size_t kMaxShortNameLength = 8;  // in bytes, as for A₁''
constexpr std::string_view kUnsplitWords[] = {
    "number", "epsilon", "while", "begin", "false", "then", "else", "true", "num", "int",
    "and",    "end",     "not",   "id",    "if",    "do",   "or",   "eof",  "EOF"};

// One capital, perhaps with a subscript or primes.
bool is_short_name(std::string_view name) {
  return name.size() <= kMaxShortNameLength && is_capital(name.front()) &&
         std::ranges::none_of(name.substr(1), is_letter);
}

std::size_t first_symbol_length(const BnfFile& bnf, std::string_view word) {
  const auto with_primes = [&](std::size_t length) {
    return std::min(word.find_first_not_of('\'', length), word.size());
  };
  for (std::size_t length = std::min(word.size(), kMaxShortNameLength); length > 0; --length) {
    if (bnf.nonterminals.contains(std::string(word.substr(0, length)))) return with_primes(length);
  }
  for (std::size_t length = std::min(word.size(), kMaxShortNameLength); length > 1; --length) {
    if (bnf.declared.contains(std::string(word.substr(0, length)))) return length;
  }
  for (const std::string_view known : kUnsplitWords) {
    if (word.starts_with(known)) return known.size();
  }
  return with_primes(first_character(word).length);
}

std::size_t length_to_hyphen(const BnfFile&, std::string_view word) {
  return std::clamp<std::size_t>(word.find('-'), 1, word.size());
}

using FirstTokenLength = std::size_t (*)(const BnfFile&, std::string_view);

// Splits a word into tokens. `first_length` says how long the first token of a text is.
Body split_word(const BnfFile& bnf, const Token& word, FirstTokenLength first_length) {
  Body pieces;
  for (std::size_t at = 0; at < word.text.size(); at += pieces.back().text.size()) {
    const std::string_view rest = std::string_view(word.text).substr(at);
    const std::string_view text = rest.substr(0, first_length(bnf, rest));
    const Offset begin = std::min<Offset>(word.span.begin + at, word.span.end);
    pieces.push_back({text == "-" ? Kind::Punctuation : Kind::Word,
                      std::string(text),
                      {begin, std::min<Offset>(begin + text.size(), word.span.end)},
                      at == 0 ? word.gap : Token::Gap::None});
  }
  return pieces;
}

bool is_unknown_word(const BnfFile& bnf, const Token& token) {
  return token.kind == Kind::Word && token.text.front() != '<' && !bnf.is_nonterminal(token) &&
         !bnf.declared.contains(token.text);
}

bool has_nonterminal(const BnfFile& bnf, const Body& pieces) {
  return std::ranges::any_of(pieces, [&](const Token& piece) { return bnf.is_nonterminal(piece); });
}

// Is the whole file written without spaces between symbols, as in  S -> aSb | ab?
bool omits_spaces(const BnfFile& bnf) {
  bool joins_symbols = false;
  for (const BnfRule& rule : bnf.rules) {
    for (std::size_t i = 0; i < rule.body.size(); ++i) {
      const Token& token = rule.body[i];
      const bool is_end_marker = token.text == "$" || token.text == "#";
      if (i > 0 && !is_end_marker && token.gap != Token::Gap::None && !token.is_punctuation("|") &&
          !rule.body[i - 1].is_punctuation("|")) {
        return false;
      }
      joins_symbols =
          joins_symbols || (is_unknown_word(bnf, token) &&
                            has_nonterminal(bnf, split_word(bnf, token, first_symbol_length)));
    }
  }
  return joins_symbols;
}

// "print" or "stmt", but not "ab", "aab" or "xyz".
bool reads_as_english(std::string_view text) {
  const auto is_small = [](char c) { return is_letter(c) && !is_capital(c); };
  const auto is_far = [](char a, char b) { return std::abs(a - b) > 3; };
  return std::ranges::count_if(text, is_small) > 1 &&
         std::ranges::adjacent_find(text, [&](char a, char b) {
           return is_small(a) && is_small(b) && is_far(a, b);
         }) != text.end();
}

// A word is split by the style of the whole file, which may not be what was meant for this word.
void warn_of_doubtful_split(const Token& word, const Body& pieces, const Body& letters,
                            bool is_spaced, Diagnostics& diagnostics) {
  std::string spaced;
  for (const Token& letter : letters) spaced += (spaced.empty() ? "" : " ") + letter.text;
  if (letters.size() == 1) return;
  const auto read_as_one_word = [](const Token& a, const Token& b) {
    return reads_as_english(a.text + b.text) && a.text.size() == 1;
  };
  if (pieces.size() == 1 && !(reads_as_english(word.text) && (is_spaced || word.text.size() > 3)) &&
      std::ranges::none_of(word.text, is_capital)) {
    diagnostics
        .report(Code::AmbiguousNotation, word.span, "'{}' is read as one terminal", word.text)
        .with_help("for several, write  {};  for one, declare  %token {}", spaced, word.text);
  } else if (std::ranges::adjacent_find(pieces, read_as_one_word) != pieces.end() &&
             word.text.size() > 3) {
    diagnostics
        .report(Code::AmbiguousNotation, word.span, "'{}' is read as the symbols  {}", word.text,
                spaced)
        .with_help("for one terminal, declare  %token {}", word.text);
  }
}

// ---- Brackets

constexpr std::string_view kOpeners = "([{";
constexpr std::string_view kClosers = ")]}";

std::size_t index_in(std::string_view marks, const Token& token) {
  return token.kind == Kind::Punctuation && token.text.size() == 1 ? marks.find(token.text)
                                                                   : std::string_view::npos;
}
bool is_in(std::string_view marks, const Token& token) {
  return index_in(marks, token) < marks.size();
}

struct BracketPair {
  std::size_t open;
  std::size_t close = 0;
  bool has_bar = false;
};

std::vector<BracketPair> matching_pairs(const Body& body) {
  std::vector<BracketPair> pairs;
  std::vector<BracketPair> open;
  for (std::size_t i = 0; i < body.size(); ++i) {
    if (is_in(kOpeners, body[i])) open.push_back({i});
    if (open.empty()) continue;
    if (body[i].is_punctuation("|")) open.back().has_bar = true;
    if (index_in(kClosers, body[i]) == index_in(kOpeners, body[open.back().open])) {
      pairs.push_back({open.back().open, i, open.back().has_bar});
      open.pop_back();
    }
  }
  return pairs;
}

// A postfix operator touches what comes before it but not what comes after: the star in  a* b  is
// one, and the star in  a*b  is a terminal.
bool looks_postfix(const Body& body, std::size_t i) {
  if (i == 0 || i >= body.size() || !is_in("*+?", body[i]) || body[i].gap != Token::Gap::None)
    return false;
  if (body[i - 1].kind == Kind::Punctuation && !is_in(kClosers, body[i - 1])) return false;
  return i + 1 == body.size() || body[i + 1].gap != Token::Gap::None || is_in(")]}|,", body[i + 1]);
}

// Does this pair of brackets show that the file is EBNF? Brackets that are terminals nearly always
// hold a whole phrase: ( E ), { statements }, [ num ]. Those of EBNF hold a part of one: { + T }, [
// else S ], ( a | b ), digit { digit }.
bool shows_ebnf(const BnfFile& bnf, const Body& body, BracketPair pair) {
  if (pair.has_bar)
    return !body[pair.open + 1].is_punctuation("|") && !body[pair.close - 1].is_punctuation("|");
  const std::size_t length = pair.close - pair.open - 1;
  const Token& first = body[pair.open + 1];
  if (body[pair.open].text == "(") return length > 1 && looks_postfix(body, pair.close + 1);
  if (length > 1) return !bnf.is_nonterminal(first) && !is_in("[{", first);
  return length == 1 && body[pair.open].text == "{" && pair.open > 0 &&
         body[pair.open - 1].text == first.text;
}

class OperatorFinder {
 public:
  OperatorFinder(BnfFile& bnf, Diagnostics& diagnostics) : bnf_(bnf), diagnostics_(diagnostics) {}

  bool guess_ebnf() {
    const Token* ambiguous = nullptr;
    bool is_ebnf = false;
    for (const BnfRule& rule : bnf_.rules) {
      for (const BracketPair pair : matching_pairs(rule.body)) {
        const bool shows = shows_ebnf(bnf_, rule.body, pair);
        const bool could_be = rule.body[pair.open].text != "(" && pair.close > pair.open + 1;
        if (!is_ebnf && (shows || (could_be && ambiguous == nullptr)))
          ambiguous = &rule.body[pair.open];
        is_ebnf = is_ebnf || shows;
      }
      for (std::size_t i = 0; i < rule.body.size() && ambiguous == nullptr; ++i) {
        const bool word_is_spaced = i > 0 && rule.body[i - 1].gap != Token::Gap::None;
        if (word_is_spaced && looks_postfix(rule.body, i)) ambiguous = &rule.body[i];
      }
    }
    if (ambiguous != nullptr) {
      diagnostics_
          .report(Code::AmbiguousBrackets, ambiguous->span,
                  "this '{}' and others like it are read as {}", ambiguous->text,
                  is_ebnf ? "EBNF, not as terminals" : "terminals, not as EBNF")
          .with_help(
              "put the terminals in quotes, or choose with --notation=bnf or --notation=ebnf");
    }
    return is_ebnf;
  }

  void mark_operators(Body& body) {
    std::vector<std::size_t> operators;
    for (std::size_t i = 0; i < body.size(); ++i) {
      if (looks_postfix(body, i)) operators.push_back(i);
    }
    for (const BracketPair pair : matching_pairs(body)) {
      const bool is_redundant =
          body[pair.open].text == "(" && !pair.has_bar && !looks_postfix(body, pair.close + 1);
      if (!bnf_.quotes_terminals && (is_redundant || pair.close == pair.open + 1)) continue;
      if (is_redundant && pair.close == pair.open + 2) {
        diagnostics_
            .report(Code::AmbiguousBrackets,
                    {body[pair.open].span.begin, body[pair.close].span.end},
                    "these parentheses are read as an EBNF group, not as terminals")
            .with_help("as terminals they need quotes, like the others: '(' and ')'");
      }
      operators.insert(operators.end(), {pair.open, pair.close});
    }
    for (const std::size_t i : operators) body[i].kind = Kind::Operator;
    if (bnf_.quotes_terminals) finish_quoted(body);
  }

 private:
  // ISO 14977 writes '=' for the arrow, and commas between the symbols.
  void finish_quoted(Body& body) const {
    if (bnf_.rules.front().arrow.text == "=") {
      std::erase_if(body, [](const Token& token) { return token.is_punctuation(","); });
    }
    for (const Token& token : body) {
      if (!is_in(kOpeners, token) && !is_in(kClosers, token)) continue;
      syntax_error(token.span, fmt::format("this '{}' has no partner in its rule", token.text),
                   fmt::format("as a terminal it needs quotes, like the others: '{}'", token.text));
    }
  }

  BnfFile& bnf_;
  Diagnostics& diagnostics_;
};

}  // namespace

void split_joined_symbols(BnfFile& bnf, Diagnostics& diagnostics) {
  if (bnf.quotes_terminals) return;
  const bool has_short_names = std::ranges::all_of(bnf.nonterminals, is_short_name);
  const bool has_no_spaces = has_short_names && omits_spaces(bnf);
  const auto symbols_in = [&](const Token& token) -> Body {
    if (!is_unknown_word(bnf, token)) return {token};
    if (has_short_names) {
      // Where spaces are in use, TE' is still two symbols, but PLUS is one.
      Body pieces = split_word(bnf, token, first_symbol_length);
      const bool has_stray_capital = std::ranges::any_of(pieces, [&](const Token& piece) {
        return is_capital(piece.text.front()) && !bnf.is_nonterminal(piece);
      });
      const bool are_declared = std::ranges::all_of(
          pieces, [&](const Token& piece) { return bnf.declared.contains(piece.text); });
      if (has_no_spaces || are_declared || (has_nonterminal(bnf, pieces) && !has_stray_capital))
        return pieces;
    }
    Body pieces = split_word(bnf, token, length_to_hyphen);
    return bnf.is_nonterminal(pieces.front()) && bnf.is_nonterminal(pieces.back()) ? pieces
                                                                                   : Body{token};
  };
  std::unordered_set<std::string> seen;
  const bool is_spaced = std::ranges::any_of(bnf.rules, [&](const BnfRule& rule) {
    return std::ranges::adjacent_find(rule.body, [&](const Token& a, const Token& b) {
             return b.gap != Token::Gap::None && a.text != "|" && b.text != "|" &&
                    !(bnf.is_nonterminal(a) && bnf.is_nonterminal(b));
           }) != rule.body.end();
  });
  for (BnfRule& rule : bnf.rules) {
    Body body;
    for (const Token& token : rule.body) {
      Body pieces = symbols_in(token);
      if (has_short_names && is_unknown_word(bnf, token) && seen.insert(token.text).second)
        warn_of_doubtful_split(token, pieces, split_word(bnf, token, first_symbol_length),
                               is_spaced, diagnostics);
      std::ranges::move(pieces, std::back_inserter(body));
    }
    rule.body = std::move(body);
  }
}

void find_operators(BnfFile& bnf, Notation notation, Diagnostics& diagnostics) {
  if (notation == Notation::Bnf) return;
  OperatorFinder finder(bnf, diagnostics);
  if (notation != Notation::Ebnf && !bnf.quotes_terminals && !finder.guess_ebnf()) return;
  for (BnfRule& rule : bnf.rules) finder.mark_operators(rule.body);
}

}  // namespace duet::grammar
