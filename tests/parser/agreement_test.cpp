// The two parsers against each other, on random sentences of pascal.y and on damaged ones.
#include <random>
#include <set>

#include "ast/shape.h"
#include "parser/comparison.h"
#include "workbench/notations/notation.h"
#include "workbench/sentences/sampler.h"

#include "tests/parser/parsed.h"

namespace duet::parser {
namespace {

// The sanitizers' build is tens of times slower, so it takes a share of the sentences.
#ifdef NDEBUG
constexpr int kShare = 1;
#else
constexpr int kShare = 10;
#endif

// Sentences go to the parsers as tokens. As text, `end.` would stop the lexer wherever it came.
class RandomSentences : public testing::Test {
 protected:
  RandomSentences() {
    for (const TokenInfo& token : kTokenTable) {
      for (const grammar::Symbol terminal : grammar_.terminals()) {
        if (grammar_.info(terminal).literal == token.spelling) kinds_[terminal] = token.kind;
      }
    }
    // Token number n is the nth word of this text, and has a value that its neighbours lack.
    std::string text;
    for (std::size_t i = 0; i <= kMaxLength + 1; ++i) text += i % 5 == 4 ? "w\n" : "w ";
    sources_.add("random.pas", text);
    for (std::uint32_t value = 1; value <= kValues; ++value) {
      stream_.integers.push_back({value, false});
      stream_.reals.push_back(value);
      stream_.strings.push_back(names_.text(names_.intern("name" + std::to_string(value))));
    }
  }

  std::vector<TokenKind> next_sentence() {
    const grammar::Sample sample = sampler_.next(20 + random_() % (kMaxLength - 20));
    derivation_ = sample.rules;
    std::vector<TokenKind> kinds;
    goal_ = Goal::Program;
    for (const grammar::Symbol terminal : sample.tokens) {
      if (const auto kind = kinds_.find(terminal); kind != kinds_.end()) {
        kinds.push_back(kind->second);
      } else {
        goal_ =
            grammar_.info(terminal).literal == "<expression>" ? Goal::Expression : Goal::Statements;
      }
    }
    return kinds;
  }

  std::array<Outcome, 2> parse_both(const std::vector<TokenKind>& kinds, Arena& arena) {
    stream_.tokens.clear();
    for (const TokenKind kind : kinds) {
      const auto index = static_cast<std::uint32_t>(stream_.tokens.size());
      stream_.tokens.push_back({kind, {2 * index, 2 * index + 1}, index % kValues});
    }
    const Offset end = kinds.empty() ? 0 : stream_.tokens.back().span.end;
    stream_.tokens.push_back({TokenKind::EndOfFile, {end, end}, 0});
    diagnostics_ = {};
    return {parse(Strategy::Descent, input(), arena, diagnostics_[0]),
            parse(Strategy::Lalr, input(), arena, diagnostics_[1])};
  }

  testing::AssertionResult agree(const std::array<Outcome, 2>& outcomes) const {
    const auto disagreement = find_disagreement(input(), outcomes[0], outcomes[1]);
    if (!disagreement) return testing::AssertionSuccess();
    testing::AssertionResult failure = testing::AssertionFailure();
    for (const Token& token : stream_.tokens) failure << spelling(token.kind) << ' ';
    return failure << '\n' << disagreement->findings[0] << '\n' << disagreement->findings[1];
  }

  Input input() const { return {stream_, sources_, names_, goal_}; }

  static constexpr std::size_t kMaxLength = 150;
  static constexpr std::uint32_t kValues = 7;

  Sources grammar_sources_;
  Diagnostics grammar_diagnostics_;
  grammar::Grammar grammar_ =
      grammar::read_grammar(grammar_sources_.load(DUET_SOURCE_DIR "/parser/lalr/pascal.y"),
                            grammar_diagnostics_)
          .value();
  grammar::Sampler sampler_{grammar_, 1};
  std::mt19937 random_{1};
  std::map<grammar::Symbol, TokenKind> kinds_;
  std::vector<grammar::RuleId> derivation_;

  Sources sources_;
  Names names_;
  TokenStream stream_;
  Goal goal_ = Goal::Program;
  std::array<Diagnostics, 2> diagnostics_;
};

TEST_F(RandomSentences, TenThousandProgramsUsingEveryRuleGiveIdenticalTrees) {
  std::set<grammar::RuleId> rules_used;
  for (int programs = 0; programs < 10'000 / kShare;) {
    const std::vector<TokenKind> kinds = next_sentence();

    stream_.dialect = programs % 4 == 0 ? kIso7185 : kFreePascal;
    Arena arena;
    const std::array<Outcome, 2> outcomes = parse_both(kinds, arena);
    ASSERT_TRUE(agree(outcomes));

    if (!outcomes[0].accepted()) {
      // The sampler may give a `case` an `else` that, by precedence, goes to an `if` before it.
      for (const TokenKind kind : {TokenKind::Case, TokenKind::If, TokenKind::Else})
        ASSERT_THAT(kinds, testing::Contains(kind));
      continue;
    }
    programs += goal_ == Goal::Program ? 1 : 0;
    rules_used.insert(derivation_.begin(), derivation_.end());
  }
  if (kShare == 1) {
    EXPECT_EQ(rules_used.size(), grammar_.rules().size());
  }
}

TEST_F(RandomSentences, AfterOneTokenChangesTheParsersStillAgree) {
  int rejected = 0;
  for (int trial = 0; trial < 6'000 / kShare; ++trial) {
    std::vector<TokenKind> kinds = next_sentence();
    if (kinds.empty()) continue;
    const auto place = kinds.begin() + random_() % kinds.size();
    const TokenKind other = kTokenTable[1 + random_() % (std::size(kTokenTable) - 1)].kind;
    switch (trial % 3) {
      case 0: kinds.erase(place); break;
      case 1: kinds.insert(place, other); break;
      default: *place = other;
    }
    Arena arena;
    const std::array<Outcome, 2> outcomes = parse_both(kinds, arena);
    ASSERT_TRUE(agree(outcomes));
    if (outcomes[0].accepted()) continue;
    ++rejected;
    const Diagnostic& first = diagnostics_[0].all().at(0);
    const Diagnostic& second = diagnostics_[1].all().at(0);
    ASSERT_EQ(std::tie(first.span, first.message, first.help),
              std::tie(second.span, second.message, second.help));
  }
  EXPECT_GT(rejected, 4'000 / kShare);
}

TEST_F(RandomSentences, RecoveryEndsOnAnyTokensAtAll) {
  for (int trial = 0; trial < 300 / kShare; ++trial) {
    std::vector<TokenKind> kinds(random_() % 60);
    for (TokenKind& kind : kinds)
      kind = kTokenTable[1 + random_() % (std::size(kTokenTable) - 1)].kind;
    if (trial % 2 == 0) kinds.insert(kinds.begin(), TokenKind::Begin);
    Arena arena;
    ASSERT_TRUE(agree(parse_both(kinds, arena)));
  }
}

// Each parser is given a slightly different text, as a faulty one would seem to have been.
TEST(Comparison, NoticesEveryKindOfDifference) {
  const std::tuple<const char*, const char*, const char*> cases[] = {
      {"a + 1", "a + 1", ""},
      {"a + 1", "a + b", "the kind of a node"},
      {"a + 1", "a - 1", "the value of a node"},
      {"a + 1", "a + 2", "the value of a node"},
      {"a + 1", "a +  1", "the span of a node"},
      {"a+  1", "a  +1", "the span of a node"},
      {"a(1,1)", "a(1  )", "the children of a node"},
      {"a + 1", "a + *", "the verdict"},
      {"a + *", "a 1 *", "the first error"},
      {"(a end", "[a end", "the first error"},
  };
  for (const auto& [first_text, second_text, what] : cases) {
    const Parsed first(Strategy::Descent, first_text);
    const Parsed second(Strategy::Lalr, second_text);
    const Input input = input_of(second.names.size() > first.names.size() ? second : first);
    const auto found = find_disagreement(input, first.outcome, second.outcome);
    EXPECT_EQ(found ? found->what : "", what) << second_text;
  }
}

}  // namespace
}  // namespace duet::parser
