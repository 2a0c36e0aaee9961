// The readers, case by case, and the workbench's properties on seeded and on awkward grammars.
#include <glob.h>
#include <gtest/gtest.h>

#include <random>

#include "support/failure.h"
#include "support/files.h"
#include "tests/workbench/properties.h"
#include "workbench/notations/notation.h"
#include "workbench/sentences/sentence.h"

namespace duet::grammar::test {
namespace {

// Each rule, with " / " between them, and then each diagnostic.
std::string reading_of(const std::string& text, Notation notation = Notation::Guess) {
  Sources sources;
  Diagnostics diagnostics;
  std::string reading;
  if (const auto grammar = read_grammar(sources.add("test", text), diagnostics, notation)) {
    for (const RuleId id : grammar->rules()) reading += (id > 1 ? " / " : "") + grammar->text(id);
  }
  for (const Diagnostic& diagnostic : diagnostics.all()) {
    const Location place = sources.locate(diagnostic.span.begin);
    reading += fmt::format(" [{} {}:{}]", info(diagnostic.code).name, place.line, place.column);
  }
  return reading;
}

struct Case {
  const char* text;
  const char* reading;
  Notation notation = Notation::Guess;
};

void expect_readings(std::initializer_list<Case> cases) {
  for (const auto& [text, reading, notation] : cases)
    EXPECT_EQ(reading_of(text, notation), reading) << text;
}

// clang-format off
TEST(Bnf, TakesEveryArrowAndEveryEpsilon) {
  for (const char* text : {"S -> a S | ε", "S → a S | λ", "S ← a S | ϵ", "S ::= a S |", "S <- a S | epsilon",
                           "S --> a S | %empty", "S = a S | ''", "S : a S | ;", "S ⟶ a S ∣ Λ", "S->aS|ε", "S -> a S | \\epsilon",
                           "S -> a S .\nS -> .", "S -> a S\n   | ε", "S -> a S |\nε", "S ->\n  a S\n  | ε",
                           "S → a S\n  → ε",
                           "1. S -> a S\n2. S -> ε", "(1) S -> a S\n(2)   | ε", "S → aS, S → ε",
                           "# note\nS -> a S // note\n /* note */ | (* note *) ε", "\xEF\xBB\xBFS\xC2\xA0-> a S\r\n | ε\r\n"}) {
    EXPECT_EQ(reading_of(text), "S -> a S / S -> ε") << text;
  }
}

TEST(Bnf, FindsWhereSymbolsBeginAndEnd) {
  expect_readings({
      {"E -> T E'\nE′ -> + T E’ | ε\nT -> id", "E -> T E' / E' -> + T E' / E' -> ε / T -> id"},
      {"E->TE'\nE'->+TE'|ε\nT->(E)|id", "E -> T E' / E' -> + T E' / E' -> ε / T -> ( E ) / T -> id"},
      {"S -> aSb | ab | 01", "S -> a S b / S -> a b / S -> 0 1"},
      {"E -> E-T | E−T | T\nT -> num", "E -> E - T / E -> E - T / E -> T / T -> num"},
      {"S -> S PLUS S | ab", "S -> S PLUS S / S -> ab [ambiguous-notation 1:17]"},
      {"S -> id := S <= S && S || S % S | #", "S -> id := S <= S && S || S % S / S -> # [ambiguous-notation 1:35]"},
      {"if-part -> if end-if | if-part-2\nif-part-2 -> x", "if-part -> if end-if / if-part -> if-part-2 / if-part-2 -> x"},
      {"<an expr> ::= <an expr>+<t> | <t>\n⟨t⟩ ::= x", "<an expr> -> <an expr> + <t> / <an expr> -> <t> / <t> -> x"},
      {"E -> λ x . E | x", "E -> λ x . E / E -> x"},
      {"T -> T -> T | int", "T -> T -> T / T -> int"},
      {"S -> a ;\nS -> b", "S -> a ; / S -> b"},
      {"S' -> S $\nS -> x", "S -> x"},
      {"Выражение → Выражение × число | число", "Выражение -> Выражение × число / Выражение -> число"},
      {"S -> “a” ‘|’ 'S' \"$\" a", "S -> a | \"S\" \"$\" a"},
  });
}

TEST(Bnf, ReadsRulesAsCourseNotesDressThem) {
  for (const char* text : {
      R"($$S \rightarrow aSb \mid T$$ \\ $T \to \epsilon$)",
      "\\begin{align*}\n  S &\\to a\\,S\\,b \\\\\n    &\\mid T \\tag{1} \\\\ % note\n  T &\\to \\varepsilon\n\\end{align*}",
      R"(\[ S \longrightarrow \texttt{a} S \mathbf{b} \;|\; T, \qquad T \to \lambda \])",
      "\\item $S \\to aSb$\n\\item $S \\to T$\n\\item $T \\to \\epsilon$",
      "- (1) S → aSb\n- (2) S → T\n- (3) T → ε", "* `S -> a S b | T`\n* `T -> ε`", "> S -> a S b | T\n> T -> ε",
      "## Exercise 3\n```\nS -> a S b | T\nT -> ε\n```", "• S → aSb | T\n• T → ε", "**S** → a **S** b | **T**\n**T** → ε",
      "| No. | Rule |\n|---|---|\n| 1 | S → aSb \\| T |\n| 2 | T → ε |", "S &rarr; a<b>S</b>b | T<br>\nT &rarr; &epsilon;",
      "S -> a S b   (1)\nS -> T       (2)\nT -> ε       (3)", "S -> a S b (1) | T (2)\nT -> ε (3)",
      "S -> a S b | T   [1, 2]\nT -> ε\t(4.1)", "S -> a S b     1\nS -> T         2\nT -> ε         3",
      "1. S -> aSb   2. S -> T   3. T -> ε", "(1) S → aSb (2) S → T (3) T → ε", "S → aSb | T    T → ε", "S → aSb | T T → ε",
      "R1: S -> a S b\nR2: S -> T\nR3: T -> ε", "a) S -> a S b | T\nb) T -> ε", "9 S -> a S b\n10  | T\n11 T -> ε",
      "Rule 1: S -> a S b | T\nRule 2: T -> ε", "① S→aSb\n② S→T\n③ T→ε", "[1] S -> a S b | T\n[2] T -> ε",
      "Grammar:\n  S -> a S b | T\n  T -> ε", "G1:\nS -> aSb | T\nT -> ε", "G[S]: S→aSb|T\n      T→ε",
      "Q2. Here's the grammar, with S as the start symbol.\n\nS -> a S b | T\nT -> ε\n\nIs it ambiguous? Prove it.",
      "Balanced strings\n----------------\nS -> a S b | T\nT -> ε", "S → aSb | T,\nT → ε.",
      "G = ({S, T}, {a, b}, P, S)\nP = {\n  S → aSb | T,\n  T → λ\n}", "G = ({S, T}, {a, b}, {S → aSb, S → T, T → ε}, S)",
      "G = (V, Σ, R, S), where\nV = {S, T}\nΣ = {a, b}\nS = S\nR = { S → aSb | T ;\n      T → ε }",
      "Terminals: a, b\nNonterminals: S, T\nStart symbol: S\nProductions:\nS -> aSb | T\nT -> ε",
      "𝑆 → 𝑎𝑆𝑏 ∣ 𝑇\n𝑇 → 𝜖", "𝐒 −→ 𝐚 𝐒 𝐛 | 𝐓\n𝐓 −→ 𝛆", "Ｓ → ａＳｂ ｜ Ｔ\nＴ → ε", "S ® aSb | T\nT ® ε", "S \uF0E0 aSb | T\nT \uF0E0 \uF065",
      "S ---> aSb | T\nT —> ε", "S -> a S b | T ;\nT -> #epsilon ;",
      "S' -> S\nS -> a S b | T\nT -> ε", "Z -> S $\nS -> aSb | T\nT -> ε", "(0) S′ → S#\n(1) S → aSb | T\n(2) T → ε",
      "S -> a S b | T\nT -> ε\nS' -> S eof", "$S^\\prime \\to S\\$$\n$S \\to aSb | T$\n$T \\to \\epsilon$"}) {
    EXPECT_EQ(reading_of(text), "S -> a S b / S -> T / T -> ε") << text;
  }
}

TEST(Bnf, LeavesAloneWhatOnlyLooksLikeDress) {
  expect_readings({
      {"Z -> S\nS -> x", "Z -> S / S -> x"},
      {"S' -> S a\nS -> x", "S' -> S a / S -> x"},
      {"S' -> S\nS -> ( S' ) | x", "S' -> S / S -> ( S' ) / S -> x"},
      {"F -> f (1) | g (1)", "F -> f ( 1 ) / F -> g ( 1 )"},
      {"E -> E ** x ** x\n   | * E * | x", "E -> E ** x ** x / E -> * E * / E -> x"},
      {"T -> int  |  T -> T", "T -> int / T -> T -> T"},
      {"S -> '\\\\to' '(1)' '𝑥'", "S -> \\to (1) 𝑥"},
      {"L -> L x ,\nL -> x", "L -> L x , / L -> x"},
      {"term - term * x\nsum -> term", " [grammar-syntax 1:6]"},
      {"G = ({A, B}, {x, y}, P, B)\nA -> xy\nB -> A", "A -> x y / B -> A"},
      {"$$S \\to \\text{if}\\text{id} \\mid \\langle a b \\rangle$$", "S -> if id / S -> <a b> [assumed-terminal 1:33]"},
  });
}

TEST(Bnf, SaysHowItReadWhatIsAmbiguous) {
  expect_readings({
      {"S -> A | x\nA -> xy", "S -> A / S -> x / A -> xy [ambiguous-notation 2:6]"},
      {"S -> aS | print", "S -> a S / S -> p r int [ambiguous-notation 1:11]"},
      {"S -> aS | lambda", "S -> a S / S -> ε [ambiguous-notation 1:11]"},
      {"%token lambda\nS -> a S | lambda", "S -> a S / S -> lambda"},
      {"S -> aS | null", "S -> a S / S -> null [ambiguous-notation 1:11]"},
      {"V -> true | false | null", "V -> true / V -> false / V -> null"},
      {"S -> aS / b", "S -> a S / S -> b [ambiguous-notation 1:9]"},
      {"E -> E / x | x", "E -> E / x / E -> x"},
      {"D -> 0 | 1 | ... | 3", "D -> 0 / D -> 1 / D -> 2 / D -> 3 [ambiguous-notation 1:14]"},
      {"S -> if | while | …", "S -> if / S -> while / S -> ... [ambiguous-notation 1:19]"},
      {"D -> [a-c]", "D -> a / D -> b / D -> c [ambiguous-notation 1:6]"},
      {"N -> - [0-1]*", "N -> - N_list / N_list -> 0 N_list / N_list -> 1 N_list / N_list -> ε [ambiguous-notation 1:8]"},
      {"S -> a S | b    (the base case)", "S -> a S / S -> b [ambiguous-notation 1:17]"},
      {"S â†’ aS | Îµ", "S -> a S / S -> ε [ambiguous-notation 1:3]"},
      {"list:\n  item\n  list item", "list -> item list item [unproductive-symbol 1:1] [ambiguous-notation 3:3]"},
      {"$S \\to a \\oplus b$", "S -> a oplus b [ambiguous-notation 1:10]"},
      {"grammar L;\nlist : 'x' ;", " [foreign-notation 1:1]"},
      {"sum <- 'x' / '(' sum ')'", " [foreign-notation 1:1]"},
      {"digits = 1*DIGIT", " [foreign-notation 1:1]"},
  });
}

TEST(Bnf, TellsTerminalBracketsFromEbnf) {
  expect_readings({
      {"S -> ( S ) | ( | ) | x", "S -> ( S ) / S -> ( / S -> ) / S -> x"},
      {"S -> { S } | x", "S -> { S } / S -> x [ambiguous-brackets 1:6]"},
      {"S -> { S } | x", "S -> { S } / S -> x", Notation::Bnf},
      {"S -> x { y }", "S -> x S_list / S_list -> y S_list / S_list -> ε", Notation::Ebnf},
      {"E -> T { + T }\nT -> ( E ) | x",
       "E -> T E_list / E_list -> + T E_list / E_list -> ε / T -> ( E ) / T -> x [ambiguous-brackets 1:8]"},
      {"E -> x (* | /) x", "E -> x E_group x / E_group -> * / E_group -> / [ambiguous-brackets 1:8]"},
      {"E -> E '+' x | ( E ) | x", "E -> E + x / E -> E / E -> x [derivation-cycle 1:1] [ambiguous-brackets 1:16]"},
      {"s = 'a' [ 'b' ] 'c'? .", "s -> a s_opt s_opt2 / s_opt -> b / s_opt -> ε / s_opt2 -> c / s_opt2 -> ε"},
      {"s ::= ('a' 'b')+ ('a' 'b')*", "s -> a b s_list s_list / s_list -> a b s_list / s_list -> ε"},
      {"s = 'a', t; t = '0'..'2';", "s -> a t / t -> t_group / t_group -> 0 / t_group -> 1 / t_group -> 2"},
  });
}

TEST(Bnf, ReportsMistakesInTheirPlace) {
  expect_readings({
      {"", " [grammar-syntax 1:1]"},
      {"S -> a\nT - b", " [grammar-syntax 2:3]"},
      {"a S -> b", " [grammar-syntax 1:1]"},
      {"S -> 'a", " [grammar-syntax 1:6]"},
      {"S -> 'a' { S", " [grammar-syntax 1:10]"},
      {"S -> a %prec", " [grammar-syntax 1:8]"},
      {"S -> a B", "S -> a B [assumed-terminal 1:8]"},
      {"%token B\nS -> a B", "S -> a B"},
      {"sum -> trem | term\nterm -> x", "sum -> trem / sum -> term / term -> x [assumed-terminal 1:8]"},
      {"S -> a | U\nU -> a U", "S -> a / S -> U / U -> a U [unproductive-symbol 2:1]"},
      {"S -> a\nU -> b", "S -> a / U -> b [unreachable-symbol 2:1]"},
      {"S -> a S", "S -> a S [unproductive-symbol 1:1]"},
      {"S -> A S | a\nA -> ε", "S -> A S / S -> a / A -> ε [derivation-cycle 1:1]"},
      {"%left a\n%right a\nS -> a", " [redeclared-symbol 2:8]"},
      {"%start T\nS -> a", " [undefined-symbol 1:8]"},
  });
  EXPECT_EQ(reading_of("s = " + std::string(5000, '[') + "'a'" + std::string(5000, ']')), " [grammar-syntax 1:205]");
}

TEST(Bison, ReadsWhatRealFilesHold) {
  expect_readings({
      {"%{ int x = '}'; %}\n%union { int i; }\n%code { /* } */ }\n%token <i> N\n%%\ns : N { f(\"}\"); } ;\n%%\nint main;", "s -> N"},
      {"%token LE \"<=\" ID _(\"a name\")\n%%\ns : ID LE s | \"a name\" \"<=\"", "s -> a name <= s / s -> a name <="},
      {"%%\ns[r] : 'a'[x] { $$ = 1; } 'b' { $r = $x; }\nt : error '\\n'\ns : t", "$@1 -> ε / s -> a $@1 b / t -> error '\\n' / s -> t"},
      {"%token END 0 a\n%%\ns : a 'a' \"a\" END", "s -> a 'a' \"a\" $"},
      {"%%\ns : t", "s -> t [assumed-terminal 2:5]"},
      {"%term A\n%binary B\n%%\ns : A B | YYerror | error", "s -> A B / s -> error / s -> error"},
      {"%token s\n%%\ns : 'a'", " [token-with-rules 3:1]"},
      {"%%\ns : 'a' { f(", " [grammar-syntax 2:9]"},
      {"%tokne a\n%%\ns : 'a'", "s -> a [unknown-directive 1:1]"},
  });
}
// clang-format on

TEST(Sentence, IsReadWithOrWithoutSpaces) {
  Sources sources;
  Diagnostics diagnostics;
  const Grammar grammar =
      *read_grammar(sources.add("test", "%token LE \"<=\" id\n%%\ns : id LE '<' '='"), diagnostics);
  for (const char* text : {"id <= < =", "id<=< =", "id LE '<' \"=\" $"}) {
    EXPECT_EQ(grammar.text(read_sentence(grammar, text)), "id <= < =");
  }
  EXPECT_THROW(read_sentence(grammar, "id > id"), Failure);
  EXPECT_THROW(read_sentence(grammar, "id $ id"), Failure);
}

// A quarter of the rules are empty.
std::string random_grammar(std::mt19937& random) {
  const auto below = [&](std::size_t bound) { return random() % bound; };
  const std::string nonterminals = std::string("SABCD").substr(0, 2 + below(4));
  const std::string symbols = nonterminals + std::string("abcabcabc").substr(0, 2 + below(8));
  std::string text;
  for (const char left : nonterminals) {
    for (std::size_t rules = 1 + below(3); rules > 0; --rules) {
      text += fmt::format("{} ->", left);
      for (std::size_t length = below(4); length > 0; --length)
        text += {' ', symbols[below(symbols.size())]};
      text += '\n';
    }
  }
  return text;
}

TEST(GrammarAnalysis, KeepsItsPropertiesOnRandomGrammars) {
  std::mt19937 random(1);
  Checks checks;
  for (int i = 0; i < 1000; ++i) {
    const std::string text = random_grammar(random);
    ASSERT_NO_THROW(check_properties(text, checks)) << text;
  }
  EXPECT_EQ(checks.size(), 14U);
  for (const auto& [property, count] : checks) EXPECT_GE(count, 500) << property;
}

TEST(GrammarAnalysis, KeepsItsPropertiesOnTheGrammarsAtHand) {
  for (const char* pattern :
       {"/tests/workbench/awkward/*", "/tests/workbench/textbook/*.y", "/examples/grammars/*"}) {
    glob_t found;
    ASSERT_EQ(glob((std::string(DUET_SOURCE_DIR) + pattern).c_str(), 0, nullptr, &found), 0);
    for (const char* path : std::span(found.gl_pathv, found.gl_pathc)) {
      Checks checks;
      EXPECT_NO_THROW(check_properties(read_file(path), checks)) << path;
    }
    globfree(&found);
  }
}

}  // namespace
}  // namespace duet::grammar::test
