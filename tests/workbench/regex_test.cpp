// The three automata against an independent matcher, and Pascal's token rules against the lexer.
#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <random>
#include <set>

#include "lexer/lexer.h"
#include "support/failure.h"
#include "tests/lexer/lexed.h"
#include "workbench/lexing/matching.h"

namespace duet::lexing {
namespace {

// A pattern with its language, as far as the strings of up to kMaxLength letters. That is worked
// out on sets of strings, with no automaton.
struct Example {
  static constexpr std::size_t kMaxLength = 4;

  std::string text;
  std::set<std::string> strings;
};

Example then(const Example& left, const Example& right) {
  Example both{left.text + right.text};
  for (const std::string& head : left.strings) {
    for (const std::string& tail : right.strings) {
      if (head.size() + tail.size() <= Example::kMaxLength) both.strings.insert(head + tail);
    }
  }
  return both;
}

Example repeated(const Example& part, const char* mark, std::size_t least, std::size_t most) {
  Example result{'(' + part.text + ')' + mark};
  Example power{"", {""}};
  for (std::size_t count = 0; count <= most; ++count, power = then(power, part)) {
    if (count >= least) result.strings.insert(power.strings.begin(), power.strings.end());
  }
  return result;
}

Example random_example(std::mt19937& random, int depth) {
  static const Example leaves[] = {
      {"a", {"a"}},         {"b", {"b"}},         {"c", {"c"}},
      {"[ab]", {"a", "b"}}, {"[^a]", {"b", "c"}}, {".", {"a", "b", "c"}},
      {"ε", {""}},          {"\"ab\"", {"ab"}},   {"\\x62", {"b"}}};
  const unsigned choice = depth == 0 ? 0 : random() % 12;
  if (choice < 2) return leaves[random() % std::size(leaves)];
  Example left = random_example(random, depth - 1);
  if (choice == 2) return repeated(left, "*", 0, Example::kMaxLength);
  if (choice == 3) return repeated(left, "+", 1, Example::kMaxLength);
  if (choice == 4) return repeated(left, "?", 0, 1);
  if (choice == 5) return repeated(left, "{2,3}", 2, 3);
  Example right = random_example(random, depth - 1);
  if (choice < 9) return then(left, right);
  left.strings.merge(right.strings);
  return {'(' + left.text + '|' + right.text + ')', left.strings};
}

// By filling in a table of the pairs that differ, which is not the way that `minimise` goes about
// it.
bool has_equivalent_states(const Dfa& dfa) {
  const int dead = static_cast<int>(dfa.states.size());
  const auto accepts = [&](int state) { return state != dead && dfa.states[state].rule != kNone; };
  const auto next = [&](int state, std::size_t column) {
    return state == dead || dfa.states[state].next[column] == kNone
               ? dead
               : dfa.states[state].next[column];
  };
  std::vector differ(dead + 1, std::vector<char>(dead + 1));
  int alike = (dead + 1) * dead / 2;
  for (int before = -1; alike != before;) {
    before = alike;
    for (int p = 0; p <= dead; ++p) {
      for (int q = 0; q < p; ++q) {
        if (differ[p][q] != 0) continue;
        bool differs = accepts(p) != accepts(q);
        for (std::size_t c = 0; c < dfa.columns.size(); ++c)
          differs = differs || differ[next(p, c)][next(q, c)] != 0;
        differ[p][q] = differ[q][p] = differs ? 1 : 0;
        alike -= differ[p][q];
      }
    }
  }
  return alike > 0;
}

// Goes through every string that begins with `text`, with the three automata side by side.
void expect_agreement(const Automata& automata, const Example& example, const std::string& text,
                      const MatchStep& at) {
  const auto& [lexicon, sources, nfa, dfa, minimal] = automata;
  const bool wanted = example.strings.contains(text);
  const bool by_nfa =
      std::ranges::any_of(at.nfa, [&](int state) { return automata.nfa.states[state].rule == 0; });
  const bool by_dfa = at.dfa != kNone && dfa.states[at.dfa].rule == 0;
  const bool by_minimal = at.minimal != kNone && minimal.dfa.states[at.minimal].rule == 0;
  if (by_nfa != wanted || by_dfa != wanted || by_minimal != wanted)
    FAIL() << example.text << " on '" << text << "'";
  if (text.size() == Example::kMaxLength) return;
  for (const char c : {'a', 'b', 'c'}) {
    expect_agreement(automata, example, text + c,
                     {{},
                      nfa.epsilon_closure(nfa.move(at.nfa, c)),
                      at.dfa == kNone ? kNone : dfa.next(at.dfa, c),
                      at.minimal == kNone ? kNone : minimal.dfa.next(at.minimal, c)});
  }
}

struct Built {
  explicit Built(const std::string& text, bool is_lexer = false)
      : lexicon((is_lexer ? read_token_rules : read_pattern)(sources.add("test", text), diagnostics,
                                                             {})) {
    if (lexicon) automata.emplace(*lexicon, sources);
  }

  // Each diagnostic, as "code@column".
  std::string said() const {
    std::string text;
    for (const Diagnostic& each : diagnostics.all())
      text += fmt::format("{}@{}", info(each.code).name, sources.locate(each.span.begin).column);
    return text;
  }

  Sources sources{"raw"};
  Diagnostics diagnostics;
  std::optional<Lexicon> lexicon;
  std::optional<Automata> automata;
};

TEST(Regex, TheAutomataAgreeWithTheLanguageAndTheLastIsMinimal) {
  std::mt19937 random(1);
  for (int i = 0; i < DUET_RANDOM_PATTERNS && !HasFailure(); ++i) {
    const Example example = random_example(random, 2 + i % 3);
    const Built built(example.text);
    ASSERT_TRUE(built.automata) << example.text;
    expect_agreement(*built.automata, example, "", match(*built.automata, "").steps.front());
    EXPECT_FALSE(has_equivalent_states(built.automata->minimal.dfa)) << example.text;
  }
}

// Dragon Book, figures 3.34, 3.35 and 3.65.
TEST(Regex, TheBooksExampleHasTheBooksStates) {
  const Built built("(a|b)*abb");
  const auto members = [](const Dfa& dfa) {
    std::vector<StateSet> sets;
    sets.reserve(dfa.states.size());
    for (const Dfa::State& state : dfa.states) sets.push_back(state.members);
    return sets;
  };
  EXPECT_EQ(built.automata->nfa.states.size(), 11U);
  EXPECT_EQ(members(built.automata->dfa), (std::vector<StateSet>{{0, 1, 2, 4, 7},
                                                                 {1, 2, 3, 4, 6, 7, 8},
                                                                 {1, 2, 4, 5, 6, 7},
                                                                 {1, 2, 4, 5, 6, 7, 9},
                                                                 {1, 2, 4, 5, 6, 7, 10}}));
  EXPECT_EQ(members(built.automata->minimal.dfa), (std::vector<StateSet>{{0, 2}, {1}, {3}, {4}}));
}

TEST(Regex, ReadsTheNotation) {
  for (const auto& [pattern, text] :
       std::initializer_list<std::pair<const char*, const char*>>{{"[]a-]+", "]-a"},
                                                                  {"[[:upper:]_]\\d{2,}", "_123"},
                                                                  {"^a|b$", "b"},
                                                                  {"(?i:é[x-z])", "éY"},
                                                                  {"a|", ""},
                                                                  {"\\.\\n\\101", ".\nA"},
                                                                  {"[α-ω]{3}", "αβγ"},
                                                                  {"a/b", "a/b"},
                                                                  {"\"(*\"x{0}", "(*"}}) {
    const Built built(pattern);
    ASSERT_EQ(built.said(), "") << pattern;
    EXPECT_TRUE(match(*built.automata, text).accepted) << pattern;
    EXPECT_FALSE(match(*built.automata, std::string(text) + '!').accepted) << pattern;
  }
}

TEST(Regex, NamesMistakesAndDoubts) {
  for (const auto& [pattern, said] : std::initializer_list<std::pair<const char*, const char*>>{
           {"a(b", "pattern-syntax@2"},
           {"ab)", "pattern-syntax@3"},
           {"a|*", "pattern-syntax@3"},
           {"[z-a]", "pattern-syntax@2"},
           {"[ab", "pattern-syntax@1"},
           {"a{3,2}", "pattern-syntax@2"},
           {"a\\", "pattern-syntax@2"},
           {"(a)\\1", "pattern-syntax@4"},
           {"(?=a)", "pattern-syntax@1"},
           {"[^\\s\\S]", "pattern-syntax@1"},
           {"a{", "pattern-syntax@2"},
           {"a | b", "doubtful-pattern@2"},
           {"(0+1)*", "doubtful-pattern@3"}}) {
    EXPECT_EQ(Built(pattern).said(), said) << pattern;
  }
  EXPECT_EQ(Built(std::string(5000, '(')).said(), "pattern-syntax@201");
  EXPECT_THROW(Built("(a|b)*a(a|b){30}"), Failure);
  EXPECT_THROW(Built("((a{1000}){1000}){1000}"), Failure);
}

TEST(TokenRules, SurviveAnyDamage) {
  const std::string whole =
      "%{\nint n;\n%}\n%x C\nd [0-9]\nn {d}+\nb ^x$\n%%\n{b} if (n++ < 2) BEGIN(C); else f(n ? 1 : "
      "0);\n"
      "{n}/\"..\" |\n{n} { return N; }\n<C>{\n a "
      ";\n}\n<<EOF>> {\n}\n.$ ECHO\n%%\n";
  std::mt19937 random(2);
  int read = 0;
  for (int i = 0; i < 3000; ++i) {
    std::string text = whole;
    for (int edit = 0; edit < 3; ++edit)
      text.replace(random() % text.size(), random() % 3,
                   whole.substr(random() % whole.size(), random() % 3));
    Built built(text, true);
    EXPECT_NE(built.lexicon.has_value(), built.diagnostics.has_errors()) << text;
    if (!built.automata) continue;
    ++read;
    check_rules(*built.automata, built.diagnostics);
    std::string joined;
    for (const Lexeme& lexeme : scan(*built.automata, "12..3a\n")) joined += lexeme.text;
    EXPECT_EQ(joined, "12..3a\n") << text;
  }
  EXPECT_GT(read, 500);
}

TEST(Textbook, SurvivesAnyDamage) {
  const std::string wholes[] = {
      "d → 0 | ... | 9; Σ = [!-z]\nn → d+ (. d⁺)? [+-] 'a' Σ^{2} ∪ ∅ + [a+λ]*",
      R"($\left(\texttt{0} \cup \{1,\varepsilon\}\right)^{*} \cdot 1^2$)"};
  for (const std::string& whole : wholes) ASSERT_TRUE(Built(whole).automata) << whole;
  std::mt19937 random(3);
  int read = 0;
  for (int i = 0; i < 600; ++i) {
    const std::string& whole = wholes[i % 2];
    std::string text = whole;
    for (int edit = 0; edit < 2; ++edit)
      text.replace(random() % text.size(), random() % 4,
                   whole.substr(random() % whole.size(), random() % 4));
    const Built built(text);
    EXPECT_NE(built.lexicon.has_value(), built.diagnostics.has_errors()) << text;
    read += built.automata ? 1 : 0;
  }
  EXPECT_GT(read, 30);
}

// Those programs are left out that have what examples/lexing/pascal.l says it cannot do.
TEST(TokenRules, ForPascalGiveTheTokensOfTheLexer) {
  const std::string root = DUET_SOURCE_DIR;
  Built built(Sources().load(root + "/examples/lexing/pascal.l").text, true);
  check_rules(*built.automata, built.diagnostics);
  ASSERT_EQ(built.said(), "");
  std::vector<std::string> texts{
      "1..5 1.e3 1. 1.5e-3 1e 2.)a(.b <<>><=:=**+=$fF,&17,%10 'a''b'#9#$0A'' (**)(*)*) Out_ // "
      "x\nIF"};
  for (const char* folder : {"/examples", "/tests/cases/programs", "/tests/cases/faults"}) {
    for (const auto& entry : std::filesystem::directory_iterator(root + folder)) {
      if (entry.path().extension() == ".pas") texts.push_back(Sources().load(entry.path()).text);
    }
  }
  std::size_t compared = 0;
  for (const std::string& text : texts) {
    const std::string lower = to_lower(text);
    const auto has = [&](const char* directive) {
      return lower.find(directive) != std::string::npos;
    };
    if (has("{$if") || has("{$i ") || has("{$include") || has("{$mode iso")) continue;
    const Lexed lexed(text);
    std::vector<std::string> ours, theirs;
    bool is_beyond = false;
    for (const Lexeme& lexeme : scan(*built.automata, text)) {
      if (ours.size() + 1 == lexed.stream.tokens.size() && ours.back() == "Dot .") break;
      const std::string name = lexeme.rule == kNone ? "?" : built.lexicon->rules[lexeme.rule].name;
      const std::string_view opener = lexeme.text.substr(0, lexeme.text.starts_with("(*") ? 2 : 1);
      is_beyond = is_beyond ||
                  ((opener == "{" || opener == "(*") &&
                   lexeme.text.find(opener, 2) < lexeme.text.size() - 3) ||
                  (name == "Integer" && lexeme.text.size() > 20);
      if (!name.empty()) ours.push_back(fmt::format("{} {}", name, lexeme.text));
    }
    if (is_beyond) continue;
    for (const Token& token : lexed.stream.tokens)
      theirs.push_back(fmt::format("{} {}", info(token.kind).id, lexed.sources.text(token.span)));
    theirs.pop_back();
    EXPECT_EQ(ours, theirs) << text.substr(0, 200);
    ++compared;
  }
  EXPECT_GT(compared, texts.size() * 9 / 10);
}

}  // namespace
}  // namespace duet::lexing
