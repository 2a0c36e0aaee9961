// Sema on small inputs. Each expectation is worked out from the rule that the test names.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "frontend/compilation.h"
#include "sema/describe.h"
#include "sema/folding.h"
#include "sema/relations.h"
#include "sema/scopes.h"
#include "sema/walk.h"

namespace duet::sema {
namespace {

// A checked node on one line, as (Binary + a (Convert real i)).
class Brackets {
 public:
  std::string text;

  Brackets& detail(Operator op) { return detail(ast::spelling(op)); }
  Brackets& detail(Runtime function) { return detail(name_of(function)); }
  Brackets& detail(Operation operation) { return detail(name_of(operation)); }
  Brackets& detail(const char* word) { return detail(std::string_view(word)); }
  Brackets& detail(const auto* named) { return detail(named->spelling); }
  Brackets& detail(std::string_view word) {
    text.append(" ").append(word);
    return *this;
  }

  Brackets& child(std::string_view /*role*/, const auto* node) {
    return node != nullptr ? detail(show(*node)) : *this;
  }
  template <class T>
  Brackets& child(std::string_view role, List<T> nodes) {
    for (const auto* node : nodes) child(role, node);
    return *this;
  }

#define X(Name, ...) #Name,
  static constexpr const char* kExpressions[] = {DUET_CHECKED_EXPRESSIONS(X)};
  static constexpr const char* kStatements[] = {DUET_CHECKED_STATEMENTS(X)};
#undef X

  static std::string show(const Expr& node) {
    if (is_constant(node) && to_text(node) != "...") return to_text(node);
    if (const auto* name = node.as<VarRef>()) return std::string(name->variable->spelling);
    Brackets parts{kExpressions[static_cast<int>(node.kind)]};
    if (node.as<Convert>()) parts.detail(name_of(*node.type));
    describe(node, parts);
    return '(' + parts.text + ')';
  }
  static std::string show(const Stmt& node) {
    Brackets parts{kStatements[static_cast<int>(node.kind)]};
    describe(node, parts);
    return '(' + parts.text + ')';
  }
};

// Checks the program that has these declarations and statements.
class Checked {
 public:
  Checked(std::string_view declarations, std::string_view statements,
          const Dialect& dialect = kFreePascal)
      : compilation_({.dialect = dialect}, "test.pas",
                     fmt::format("program p(output); {} begin {} end.", declarations, statements)) {
    compilation_.check();
  }

  // The names of the errors, in order and between blanks.
  std::string errors() const {
    std::string names;
    for (const Diagnostic& each : compilation_.diagnostics().all()) {
      if (each.is_error()) names.append(names.empty() ? "" : " ").append(info(each.code).name);
    }
    return names;
  }

  const Program& program() const { return *compilation_.program(); }

  // The last declaration of the name.
  const Symbol& symbol(std::string_view name) const {
    return *std::ranges::find(program().symbols.rbegin(), program().symbols.rend(), name,
                              &Symbol::spelling);
  }
  const Type& type(std::string_view name) const { return *symbol(name).type; }

  // The main program's first statement, after the block that opens its files.
  std::string statement() const {
    if (!errors().empty()) return errors();
    const Stmt* body = program().routines.front().body->to<Block>().statements.back();
    return Brackets::show(*body->to<Block>().statements.front());
  }

 private:
  frontend::Compilation compilation_;
};

std::string errors(std::string_view declarations, std::string_view statements,
                   const Dialect& dialect = kFreePascal) {
  return Checked(declarations, statements, dialect).errors();
}

std::string tree(std::string_view statement, const Dialect& dialect = kFreePascal) {
  constexpr std::string_view kVariables =
      "var i, j: integer; x: real; b: boolean; c: char; a: array[1..3] of integer;";
  return Checked(kVariables, statement, dialect).statement();
}

std::string folded(std::string_view expression) {
  const Checked checked(fmt::format("const k = {};", expression), "");
  return checked.errors().empty() ? to_text(*checked.symbol("k").constant) : checked.errors();
}

std::string offsets(std::string_view record) {
  const Checked checked(fmt::format("type r = {};", record), "");
  std::string text;
  for (const Field* field : checked.type("r").record->fields) {
    text += fmt::format("{} ", field->offset);
  }
  return text + fmt::format("size {}", checked.type("r").size);
}

// ---- Scopes

TEST(Scopes, AnInnerNameHidesAnOuterOneUntilItsScopeCloses) {
  const Symbol outer{};
  const Symbol inner{};
  Scopes scopes;
  scopes.open();
  scopes.declare(Name{7}, &outer);
  scopes.open();
  EXPECT_EQ(scopes.find_here(Name{7}), nullptr);
  scopes.declare(Name{7}, &inner);
  EXPECT_EQ(scopes.find(Name{7}), &inner);
  EXPECT_EQ(scopes.find_hidden(Name{7}), &outer);
  scopes.close();
  EXPECT_EQ(scopes.find(Name{7}), &outer);
  EXPECT_EQ(scopes.find(Name{99}), nullptr);
}

TEST(Scopes, ANameIsDeclaredOnceInAScopeWhateverItsCase) {
  EXPECT_EQ(errors("var n: integer; N: char;", ""), "duplicate-name");
}

TEST(Scopes, LocalsEndWithTheirRoutine) {
  EXPECT_EQ(errors("procedure q; var n: integer; begin end;", "n := 1"), "unknown-name");
}

TEST(Scopes, APredefinedNameCanBeHidden) { EXPECT_EQ(errors("var abs: char;", "abs := 'a'"), ""); }

TEST(Scopes, InIsoADefinitionCoversItsWholeBlock) {
  constexpr std::string_view kText = "const k = 1; procedure q; const m = k; k = 2; begin end;";
  EXPECT_EQ(errors(kText, "", kIso7185), "used-before-definition");
  EXPECT_EQ(errors(kText, ""), "");
}

TEST(Scopes, AFieldOfAWithHidesAVariable) {
  EXPECT_EQ(Checked("var n: char; r: record n: integer end;", "with r do n := 1").statement(),
            "(With with r (Assign (FieldAccess n with) 1))");
}

TEST(Scopes, OnlyWhatANestedRoutineUsesIsCaptured) {
  const Checked checked(
      "procedure q; var u, v: integer; procedure r; begin u := 1 end; begin v := 1 end;", "");
  EXPECT_TRUE(checked.symbol("u").variable->captured);
  EXPECT_FALSE(checked.symbol("v").variable->captured);
}

TEST(Scopes, OneMistakeGivesOneError) {
  EXPECT_EQ(errors("var v: nothing;", "v := v + 1; if v then v[1] := missing + missing"),
            "unknown-name unknown-name");
}

// ---- Relations between types

TEST(Relations, ArraysWrittenTwiceAreEquivalentOnlyInFreePascal) {
  const Checked checked("type s = array[1..2] of char; t = array[1..2] of char; u = s;", "");
  EXPECT_TRUE(equivalent(checked.type("s"), checked.type("t"), kFreePascal));
  EXPECT_FALSE(equivalent(checked.type("s"), checked.type("t"), kIso7185));
  EXPECT_TRUE(equivalent(checked.type("s"), checked.type("u"), kIso7185));
}

TEST(Relations, RecordsWrittenTwiceAreNeverEquivalent) {
  const Checked checked("type s = record n: char end; t = record n: char end;", "");
  EXPECT_FALSE(equivalent(checked.type("s"), checked.type("t"), kFreePascal));
}

TEST(Relations, SubrangesOfOneHostAreCompatible) {
  const Checked checked("type e = (e1, e2, e3); f = (f1, f2); s = e1..e2; t = e3..e3;", "");
  EXPECT_TRUE(compatible_ordinals(checked.type("s"), checked.type("t")));
  EXPECT_FALSE(compatible_ordinals(checked.type("s"), checked.type("f")));
}

TEST(Relations, PackingMattersToSetsOnlyInIso) {
  const Checked checked("type s = set of 1..5; t = packed set of 3..9;", "");
  EXPECT_TRUE(compatible_sets(checked.type("s"), checked.type("t"), kFreePascal));
  EXPECT_FALSE(compatible_sets(checked.type("s"), checked.type("t"), kIso7185));
}

TEST(Relations, CongruenceIgnoresNamesButNotPassing) {
  const Checked checked(
      "type f = procedure(a: char); g = procedure(b: char); h = procedure(var a: char);", "");
  const Signature& f = *checked.type("f").signature;
  EXPECT_TRUE(congruent(f, *checked.type("g").signature, kFreePascal));
  EXPECT_FALSE(congruent(f, *checked.type("h").signature, kFreePascal));
}

TEST(Relations, AConformantArrayTakesBoundsWithinItsIndexType) {
  constexpr std::string_view kText =
      "type digit = 0..9; var s: array[2..5] of char; t: array[2..10] of char;"
      "procedure q(var v: array[l..h: digit] of char); begin end;";
  EXPECT_EQ(errors(kText, "q(s)", kIso7185), "");
  EXPECT_EQ(errors(kText, "q(t)", kIso7185), "bad-argument");
}

// ---- Layout

TEST(Layout, FieldsAreAlignedAndTheSizeIsRoundedUp) {
  EXPECT_EQ(offsets("record a: char; b: real; c: integer end"), "0 8 16 size 24");
}

TEST(Layout, APackedRecordHasNoPadding) {
  EXPECT_EQ(offsets("packed record a: char; b: real; c: integer end"), "0 1 9 size 13");
}

TEST(Layout, VariantsLieOverOneAnother) {
  EXPECT_EQ(offsets("record case t: boolean of true: (a: real); false: (b, c: char) end"),
            "0 8 8 9 size 16");
}

TEST(Layout, ASubrangeTakesTheNarrowestInteger) {
  const Checked checked("type s = 0..255; t = -1..255; u = array[1..3, boolean] of t;", "");
  EXPECT_EQ(checked.type("s").size, 1);
  EXPECT_EQ(checked.type("t").size, 2);
  EXPECT_EQ(checked.type("u").size, 3 * 2 * 2);
}

// ---- Constant folding

TEST(Folding, Numbers) {
  EXPECT_EQ(folded("2 + 3 * 4"), "14");
  EXPECT_EQ(folded("7 / 2"), "3.5");
  EXPECT_EQ(folded("1 shl 4 or 1"), "17");
  EXPECT_EQ(folded("maxint + 1"), "2147483648");
}

TEST(Folding, TheSignOfModDependsOnTheMode) {
  EXPECT_TRUE(evaluate(Operator::Mod, -7, 3, kFreePascal) == -1);
  EXPECT_TRUE(evaluate(Operator::Mod, -7, 3, kIso7185) == 2);
}

TEST(Folding, StringsAndComparisons) {
  EXPECT_EQ(folded("'ab' + 'c'"), "'abc'");
  EXPECT_EQ(folded("'ab' < 'b'"), "true");
  EXPECT_EQ(folded("1 >= 1.5"), "false");
}

TEST(Folding, Sets) {
  EXPECT_EQ(folded("[1..5] - [3]"), "[1..2, 4..5]");
  EXPECT_EQ(folded("[2] <= [1..3]"), "true");
  EXPECT_EQ(folded("4 in [1..3]"), "false");
}

TEST(Folding, PredefinedFunctions) {
  EXPECT_EQ(folded("chr(ord('a') + 1)"), "'b'");
  EXPECT_EQ(folded("round(2.5)"), "2");
}

TEST(Folding, InIsoDividingByZeroIsLeftForTheRun) {
  EXPECT_EQ(tree("i := 1 div 0"), "division-by-zero");
  EXPECT_EQ(tree("i := 1 div 0", kIso7185), "(Assign i (Binary div 1 0))");
}

// ---- Conversions

TEST(Conversions, AnIntegerBesideARealBecomesOne) {
  EXPECT_EQ(tree("x := x + i"), "(Assign x (Binary + x (Convert real i)))");
  EXPECT_EQ(tree("x := i / 2"), "(Assign x (Binary / (Convert real i) 2.0))");
}

TEST(Conversions, WideArithmeticIsNarrowedOnAssignment) {
  EXPECT_EQ(tree("i := i + j"), "(Assign i (Convert integer (Binary + i j)))");
  EXPECT_EQ(tree("i := i + j", kIso7185), "(Assign i (Binary + i j))");
}

TEST(Conversions, NoneTurnsARealOrACharIntoAnInteger) {
  EXPECT_EQ(tree("i := x"), "real-for-integer");
  EXPECT_EQ(tree("i := c"), "type-mismatch");
}

TEST(Conversions, ACastIsAnExtension) {
  EXPECT_EQ(tree("i := integer(c)"), "(Assign i (Convert integer c))");
  EXPECT_EQ(tree("i := integer(c)", kIso7185), "extension");
}

// ---- Syntactic sugar

TEST(Desugaring, ACompoundAssignmentFindsItsTargetOnce) {
  EXPECT_EQ(tree("a[i] += j"),
            "(With with (Element a i) (Assign with (Convert integer (Binary + with j))))");
}

TEST(Desugaring, IncIsAnAssignment) { EXPECT_EQ(tree("inc(i)"), tree("i := i + 1")); }

TEST(Desugaring, ForInCountsThroughTheIndices) {
  EXPECT_EQ(tree("for i in a do"), "(For to each 1 3 (Block (Assign i (Element a each)) (Block)))");
}

TEST(Desugaring, WritelnIsOneCallForEachItem) {
  EXPECT_EQ(tree("writeln(c:2)"),
            "(Block (ExprStmt (RuntimeCall write_char (AddressOf output) c 2))"
            " (ExprStmt (RuntimeCall write_line (AddressOf output))))");
}

// ---- Jumps

TEST(Jumps, AGotoMayLeaveALoop) {
  EXPECT_EQ(errors("label 1;", "while true do goto 1; 1:", kIso7185), "");
}

TEST(Jumps, OnlyFreePascalLetsAGotoEnterAWhile) {
  EXPECT_EQ(errors("label 1;", "goto 1; while true do 1:"), "");
  EXPECT_EQ(errors("label 1;", "goto 1; while true do 1:", kIso7185), "bad-goto");
}

TEST(Jumps, NoGotoEntersAFor) {
  EXPECT_EQ(errors("label 1; var i: integer;", "goto 1; for i := 1 to 2 do 1:"), "bad-goto");
}

TEST(Jumps, LabelsAreComparedByValue) { EXPECT_EQ(errors("label 7, 007;", "7:"), "bad-label"); }

TEST(Jumps, APoisonedLabelCanBeDeclaredAgain) {
  EXPECT_EQ(errors("label 1; procedure q; begin 1: end; label 1;", ""), "bad-label");
}

TEST(Jumps, AGotoOutOfARoutineIsRecorded) {
  const Checked checked("label 1; procedure q; begin goto 1 end;", "q; 1:");
  EXPECT_TRUE(checked.program().jumps_out);
  EXPECT_TRUE(checked.symbol("q").routine->labels.empty());
  EXPECT_TRUE(checked.program().labels.front().is_non_local_target);
}

TEST(Jumps, BreakNeedsALoop) {
  EXPECT_EQ(tree("repeat break until b"), "(Repeat (Block (Break)) b)");
  EXPECT_EQ(tree("if b then break"), "bad-goto");
}

}  // namespace
}  // namespace duet::sema
