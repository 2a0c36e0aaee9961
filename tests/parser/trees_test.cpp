// Both parsers against trees that are written out by hand.
#include "ast/shape.h"
#include "tests/parser/parsed.h"

namespace duet::parser {

INSTANTIATE_TEST_SUITE_P(, EachParser, testing::ValuesIn(kStrategies),
                         [](const auto& test) { return std::string(name_of(test.param)); });

namespace {

using Cases = std::initializer_list<std::pair<const char*, const char*>>;

std::string tree(Strategy strategy, const std::string& text, Dialect dialect = kFreePascal) {
  const Parsed parsed(strategy, text, dialect);
  return parsed.outcome.accepted() ? ast::to_brackets(*parsed.outcome.tree, parsed.names)
                                   : "rejected";
}

// From the loosest to the tightest, as in Free Pascal's reference guide.
const std::vector<std::vector<std::string>> kLevels = {
    {"=", "<>", "<", "<=", ">", ">=", "in"},
    {"+", "-", "or", "xor"},
    {"*", "/", "div", "mod", "and", "shl", "shr"},
    {"**"}};

std::vector<std::pair<std::string, std::size_t>> operators() {
  std::vector<std::pair<std::string, std::size_t>> all;
  for (std::size_t level = 0; level < kLevels.size(); ++level) {
    for (const std::string& op : kLevels[level]) all.emplace_back(op, level);
  }
  return all;
}

TEST_P(EachParser, GroupsEveryPairOfOperators) {
  for (const auto& [first, first_level] : operators()) {
    for (const auto& [second, second_level] : operators()) {
      EXPECT_EQ(tree(GetParam(), fmt::format("a {} b {} c", first, second)),
                first_level >= second_level
                    ? fmt::format("(Binary {} (Binary {} a b) c)", second, first)
                    : fmt::format("(Binary {} a (Binary {} b c))", first, second));
    }
  }
}

TEST_P(EachParser, GroupsEveryPrefixWithEveryOperator) {
  for (const std::string prefix : {"+", "-", "not", "@"}) {
    const bool sign = prefix == "+" || prefix == "-";
    for (const auto& [op, level] : operators()) {
      EXPECT_EQ(tree(GetParam(), fmt::format("{} a {} b", prefix, op)),
                sign && op == "**" ? fmt::format("(Unary {} (Binary ** a b))", prefix)
                                   : fmt::format("(Binary {} (Unary {} a) b)", op, prefix));
      EXPECT_EQ(tree(GetParam(), fmt::format("a {} {} b", op, prefix)),
                fmt::format("(Binary {} a (Unary {} b))", op, prefix));
    }
  }
}

TEST_P(EachParser, LetsASignCoverTheTermInIsoMode) {
  for (const auto& [text, expected] : Cases{
           {"-i mod 3", "(Unary - (Binary mod i 3))"},
           {"-a * b * c + d", "(Binary + (Unary - (Binary * (Binary * a b) c)) d)"},
           {"(-i) mod 3", "(Binary mod (Parenthesized (Unary - i)) 3)"},
           {"not a and b", "(Binary and (Unary not a) b)"},
       }) {
    EXPECT_EQ(tree(GetParam(), text, kIso7185), expected);
  }
}

TEST_P(EachParser, BuildsExpressions) {
  for (const auto& [text, expected] : Cases{
           {"a - b - c - d", "(Binary - (Binary - (Binary - a b) c) d)"},
           {"a - (b - c)", "(Binary - a (Parenthesized (Binary - b c)))"},
           {"- - a * b", "(Binary * (Unary - (Unary - a)) b)"},
           {"a * -b * c", "(Binary * (Binary * a (Unary - b)) c)"},
           {"not -a ** b", "(Unary not (Unary - (Binary ** a b)))"},
           {"-a[i, j]^.x(1)", "(Unary - (Call (Select (Dereference (Index a i j)) x) 1))"},
           {"f(x:8:2, y:3, z)", "(Call f (Formatted x 8 2) (Formatted y 3) z)"},
           {"c in ['a'..'z', '_'] - []",
            "(Binary in c (Binary - (SetConstructor (Range 'a' 'z') '_') (SetConstructor)))"},
           {"'abc'[i]", "(Index 'abc' i)"},
           {"forward + inline(out)", "(Binary + forward (Call inline out))"},
       }) {
    EXPECT_EQ(tree(GetParam(), text), expected);
  }
}

TEST_P(EachParser, GivesAnElseToTheNearestIf) {
  for (const auto& [text, expected] : Cases{
           {"if a then if b then x else y", "(If a (If b (CallStatement x) (CallStatement y)))"},
           {"if a then if b then x else y else z",
            "(If a (If b (CallStatement x) (CallStatement y)) (CallStatement z))"},
           {"if a then begin if b then x end else y",
            "(If a (Compound (If b (CallStatement x))) (CallStatement y))"},
           {"if a then while b do if c then else y",
            "(If a (While b (If c (Empty) (CallStatement y))))"},
           {"if a then x else if b then y else z",
            "(If a (CallStatement x) (If b (CallStatement y) (CallStatement z)))"},
           {"case n of 1: if a then x else y end",
            "(Case n (CaseArm 1 (If a (CallStatement x) (CallStatement y))))"},
           {"case n of 1: if a then x; else y end",
            "(Case n (CaseArm 1 (If a (CallStatement x))) (CallStatement y))"},
       }) {
    EXPECT_EQ(tree(GetParam(), text), fmt::format("(Compound {})", expected));
  }
}

TEST_P(EachParser, BuildsStatements) {
  for (const auto& [text, expected] : Cases{
           {"again: 1: goto again", "(Labelled again (Labelled 1 (Goto again)))"},
           {"n += 1;", "(Assignment += n 1) (Empty)"},
           {"for i := 9 downto 0 do", "(For downto i 9 0 (Empty))"},
           {"for c in s do with a, b^ do p()",
            "(ForIn c s (With a (Dereference b) (CallStatement (Call p))))"},
           {"repeat a; b until c", "(Repeat (CallStatement a) (CallStatement b) c)"},
           {"case n of 1, 2..3: ; otherwise a; b end",
            "(Case n (CaseArm 1 (Range 2 3) (Empty)) (CallStatement a) (CallStatement b))"},
       }) {
    EXPECT_EQ(tree(GetParam(), text), fmt::format("(Compound {})", expected));
  }
}

TEST_P(EachParser, TellsApartTheDeclarationsThatBeginAlike) {
  for (const auto& [text, expected] : Cases{
           {"type t = (a);", "(TypeSection (TypeDefinition t (EnumerationType a)))"},
           {"type t = (a, b);", "(TypeSection (TypeDefinition t (EnumerationType a b)))"},
           {"type t = (a) * 2..b;",
            "(TypeSection (TypeDefinition t (SubrangeType (Binary * (Parenthesized a) 2) b)))"},
           {"type t = string[20];", "(TypeSection (TypeDefinition t (NamedType string 20)))"},
           {"const x: 1..5 = 3;", "(ConstSection (ConstDefinition x (SubrangeType 1 5) 3))"},
           {"const x: t = (1, 2);",
            "(ConstSection (ConstDefinition x (NamedType t) (ArrayValue 1 2)))"},
           {"const x: t = (1 + 2) * 3;",
            "(ConstSection (ConstDefinition x (NamedType t) (Binary * (Parenthesized (Binary + 1 "
            "2)) 3)))"},
           {"var x: t = ((a: 1; b: 2));",
            "(VarSection (Variables x (NamedType t) (ArrayValue (RecordValue (FieldValue a 1) "
            "(FieldValue b 2)))))"},
           {"type t = record case k of 1: () end;",
            "(TypeSection (TypeDefinition t (RecordType (FieldList (VariantPart (NamedType k) "
            "(Variant 1 (FieldList)))))))"},
           {"type t = record case k: u of 1: (); end;",
            "(TypeSection (TypeDefinition t (RecordType (FieldList (VariantPart k (NamedType u) "
            "(Variant 1 (FieldList)))))))"},
           {"type t = packed array[a..b: i] of c;",
            "(TypeSection (TypeDefinition t (ConformantArrayType packed (Bounds (SubrangeType a b) "
            "i) (NamedType c))))"},
           {"procedure p(out: t; out out: t); forward;",
            "(Routine (RoutineType procedure p (Parameters value out (NamedType t)) (Parameters "
            "out out (NamedType t))))"},
           {"function forward; inline; forward;",
            "(Routine inline (RoutineType function forward))"},
       }) {
    EXPECT_EQ(tree(GetParam(), text + std::string(" begin end.")),
              fmt::format("(Program (Block {} (Compound (Empty))))", expected));
  }
}

void collect_texts(const ast::Node& node, const Parsed& parsed, std::vector<std::string>& texts) {
  texts.push_back(fmt::format("{}:{}", node.span.begin, parsed.sources.text(node.span)));
  for (const ast::Child& child : ast::shape_of(node, parsed.names).children)
    collect_texts(*child.node, parsed, texts);
}

TEST_P(EachParser, KeepsTheSpanRule) {
  const Parsed parsed(GetParam(), " begin if (a) * b then {c} end. ");
  std::vector<std::string> texts;
  collect_texts(*parsed.outcome.tree, parsed, texts);
  EXPECT_THAT(texts, testing::ElementsAre("1:begin if (a) * b then {c} end.",
                                          "1:begin if (a) * b then {c} end",
                                          "1:begin if (a) * b then {c} end", "7:if (a) * b then",
                                          "10:(a) * b", "10:(a)", "11:a", "16:b", "22:"));
}

}  // namespace
}  // namespace duet::parser
