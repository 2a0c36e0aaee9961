// The IR that small programs are lowered to. Each expectation follows from the shapes and rules
// that the comments in codegen/lower give.
#include "codegen/lower/lower.h"

#include <gmock/gmock.h>
#include <llvm/IR/CFG.h>
#include <llvm/IR/Verifier.h>

#include <regex>

#include "frontend/compilation.h"

namespace duet::codegen {
namespace {

using testing::AllOf;
using testing::ContainsRegex;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

class Lowering : public testing::Test {
 protected:
  // The text of the module, for a source that follows `program P;`.
  std::string ir(const std::string& source, const Options& options = {}) {
    frontend::Compilation compilation({}, "test.pas", heading_ + source);
    if (!compilation.check())
      throw std::runtime_error(compilation.diagnostics().all().front().message);
    const Machine target{"x86_64-pc-linux-gnu", "e-m:e-i64:64-i128:128-n8:16:32:64-S128"};
    module_ = lower(*compilation.program(), compilation.sources(), options, target, context_);
    EXPECT_FALSE(llvm::verifyModule(*module_, &llvm::errs()));
    return print(*module_);
  }

  // Of the module that was lowered last.
  std::string function(const std::string& name) const { return print(*module_->getFunction(name)); }

  // Each block of the main block, as "name: successor successor".
  std::vector<std::string> flow_graph(const std::string& statements) {
    ir("var a, b: boolean; i, n: integer; begin " + statements + " end.");
    std::vector<std::string> blocks;
    for (const llvm::BasicBlock& block : main_block_of(*module_)) {
      std::string& line = blocks.emplace_back(block.getName().str() + ':');
      for (const llvm::BasicBlock* next : llvm::successors(&block))
        line += ' ' + next->getName().str();
    }
    return blocks;
  }

  void use_iso_mode() { heading_ = "{$mode iso} program P;\n"; }

 private:
  static std::string print(const auto& unit) {
    std::string text;
    llvm::raw_string_ostream(text) << unit;
    return text;
  }

  std::string heading_ = "{$modeswitch nonlocalgoto} program P;\n";
  llvm::LLVMContext context_;
  std::unique_ptr<llvm::Module> module_;
};

// ---- Control flow

TEST_F(Lowering, IfWithoutElseSkipsToItsEnd) {
  EXPECT_THAT(flow_graph("if a then i := 1"),
              ElementsAre("entry: if.then if.end", "if.then: if.end", "if.end:"));
}

TEST_F(Lowering, IfWithElseIsADiamond) {
  EXPECT_THAT(
      flow_graph("if a then i := 1 else i := 2"),
      ElementsAre("entry: if.then if.else", "if.then: if.end", "if.else: if.end", "if.end:"));
}

TEST_F(Lowering, WhileTestsFirst) {
  EXPECT_THAT(flow_graph("while a do a := b"),
              ElementsAre("entry: while.test", "while.test: while.body while.end",
                          "while.body: while.test", "while.end:"));
}

TEST_F(Lowering, RepeatTestsLast) {
  EXPECT_THAT(flow_graph("repeat a := b until a"),
              ElementsAre("entry: repeat.body", "repeat.body: repeat.test",
                          "repeat.test: repeat.end repeat.body", "repeat.end:"));
}

TEST_F(Lowering, ForTestsBeforeItSteps) {
  EXPECT_THAT(flow_graph("for i := 1 to n do a := b"),
              ElementsAre("entry: for.start for.end", "for.start: for.body", "for.body: for.test",
                          "for.test: for.step for.end", "for.step: for.body", "for.end:"));
}

TEST_F(Lowering, BreakAndContinueGoToTheEndAndTheTest) {
  EXPECT_THAT(flow_graph("while a do break"), testing::Contains("while.body: while.end"));
  EXPECT_THAT(flow_graph("for i := 1 to n do continue"), testing::Contains("for.body: for.test"));
}

TEST_F(Lowering, CaseListsAShortRangeAndComparesWithALongOne) {
  EXPECT_EQ(flow_graph("case i of 1..3: a := b else end").front(),
            "entry: case.else case.arm case.arm case.arm");
  EXPECT_THAT(flow_graph("case i of 1..1000: a := b else end"),
              ElementsAre("entry: case.else", "case.arm: case.end",
                          "case.else: case.arm case.else1", "case.else1: case.end", "case.end:"));
}

TEST_F(Lowering, AConditionIsOnlyJumps) {
  EXPECT_THAT(flow_graph("if a and not b then i := 1"),
              ElementsAre("entry: and.right if.end", "and.right: if.end if.then", "if.then: if.end",
                          "if.end:"));
  EXPECT_THAT(function("P.program"), Not(ContainsRegex("phi|xor")));
  EXPECT_EQ(flow_graph("if a or b then i := 1").front(), "entry: if.then or.right");
}

TEST_F(Lowering, AShortCircuitValueIsAPhi) {
  EXPECT_THAT(flow_graph("a := a or b"),
              ElementsAre("entry: or.end or.right", "or.right: or.end", "or.end:"));
  EXPECT_THAT(function("P.program"), HasSubstr("%or = phi i1 [ true, %entry ]"));
}

TEST_F(Lowering, OnlyANonLocalGotoMakesCallersTestForUnwinding) {
  EXPECT_THAT(ir("label 9; procedure Q; begin goto 9 end; begin Q; 9: end."),
              AllOf(HasSubstr("store i32 1, ptr @pending_label"), HasSubstr("unwind.9:")));
  EXPECT_THAT(ir("label 9; procedure Q; begin end; begin Q; goto 9; 9: end."),
              Not(HasSubstr("pending")));
}

// ---- Names and variables

TEST_F(Lowering, NamesEveryValueOfASimpleStatement) {
  ir("var a, b, x: integer; begin if a < b then x := a + b * 2 else x := a div b end.");
  EXPECT_THAT(function("P.program"), AllOf(HasSubstr("%less = icmp slt i32 %a.value, %b.value"),
                                           HasSubstr("%product = mul nsw i64 %b.wide, 2"),
                                           HasSubstr("%sum = add nsw i64 %a.wide, %product"),
                                           Not(ContainsRegex("%[0-9]"))));
}

TEST_F(Lowering, MakesTheSameInstructionsAtEveryLevel) {
  const auto without_hints = [&](int level) {
    ir("var i, s: integer; begin for i := 1 to 9 do s := s + i end.", {.optimisation = level});
    return std::regex_replace(function("P.program"), std::regex(", !.*|; Function.*| #[0-9]+"), "");
  };
  EXPECT_THAT(without_hints(0), HasSubstr("store i32 1, ptr @P.i"));
  EXPECT_EQ(without_hints(0), without_hints(2));
}

TEST_F(Lowering, AFrameHoldsOnlyCapturedVariables) {
  EXPECT_THAT(
      ir("procedure Outer; var shared: char; own: integer; procedure Inner; begin shared := 'x' "
         "end;"
         "begin own := 1; Inner end; begin Outer end."),
      AllOf(HasSubstr("%Outer.frame = type { ptr, i8 }"), HasSubstr("%own = alloca i32"),
            HasSubstr("call void @P.Outer.Inner(ptr %frame)"), HasSubstr("call void @P.Outer()")));
}

TEST_F(Lowering, FollowsOneStaticLinkForEachLevel) {
  ir("procedure A; var x: integer; procedure Sibling; begin end;"
     "procedure B; procedure C; begin x := 1 end; begin C; Sibling end; begin B end; begin A end.");
  EXPECT_THAT(function("P.A.B"), AllOf(HasSubstr("store ptr %static_link, ptr %frame"),
                                       HasSubstr("@P.A.Sibling(ptr %static_link)")));
  EXPECT_THAT(
      function("P.A.B.C"),
      AllOf(HasSubstr("%A.frame = load ptr, ptr %static_link"),
            testing::ContainsRegex(
                "%x = getelementptr inbounds (nuw )?%A.frame, ptr %A.frame, i32 0, i32 1")));
}

// ---- Parameters

TEST_F(Lowering, PassesAValueOrAnAddress) {
  EXPECT_THAT(ir("var i, j: integer; procedure Q(a: integer; var b: integer); begin b := a end; "
                 "begin Q(i, j) end."),
              AllOf(HasSubstr("@P.Q(i32 %a.in, ptr %b.in)"),
                    HasSubstr("call void @P.Q(i32 %i.value, ptr @P.j)")));
}

TEST_F(Lowering, TheCalleeCopiesAnArrayUnlessItIsConst) {
  ir("type R = array[1..99] of integer; var v: R; procedure Copies(a: R); begin end;"
     "procedure Shares(const a: R); begin end; begin Copies(v); Shares(v) end.");
  EXPECT_THAT(function("P.Copies"), HasSubstr("(ptr align 1 %a, ptr align 1 %a.in, i64 396,"));
  EXPECT_THAT(function("P.Shares"), Not(HasSubstr("memcpy")));
  EXPECT_THAT(function("P.program"), Not(HasSubstr("memcpy")));
}

TEST_F(Lowering, CopiesAnArgumentThatALaterOneMayChange) {
  ir("type R = record x, y: integer end; var v: R; function F: integer; begin v.x := 1; F := 0 end;"
     "procedure Q(a: R; n: integer); begin end; begin Q(v, F) end.");
  EXPECT_THAT(function("P.program"), HasSubstr("@P.Q(ptr %temporary, i32 %F)"));
}

TEST_F(Lowering, AStructuredResultGoesToTheFirstParameter) {
  EXPECT_THAT(ir("type R = record x, y: integer end; var v: R; function F(n: integer): R; begin "
                 "F.x := n end; begin v := F(7) end."),
              AllOf(HasSubstr("void @P.F(ptr noalias %result.in, i32 %n.in)"),
                    HasSubstr("call void @P.F(ptr %temporary, i32 7)")));
}

TEST_F(Lowering, AnOpenArrayComesWithItsHighIndexFromZero) {
  EXPECT_THAT(ir("var v: array[5..9] of byte; procedure Q(var a: array of byte); begin end; begin "
                 "Q(v) end."),
              ContainsRegex("call void @P.Q\\(ptr @P.v, i(32|64) 4\\)"));
}

TEST_F(Lowering, ARoutineParameterIsAClosure) {
  use_iso_mode();
  ir("procedure Apply(procedure f); begin f end;"
     "procedure Outer; procedure Inner; begin end; begin Apply(Inner) end; begin Outer end.");
  EXPECT_THAT(function("P.Outer"), HasSubstr("{ ptr @P.Outer.Inner, ptr poison }, ptr %frame, 1"));
  EXPECT_THAT(function("P.Apply"), HasSubstr("call void %code(ptr %link)"));
}

// ---- Checks

TEST_F(Lowering, AFailedCheckNamesItsFaultAndItsPlace) {
  EXPECT_THAT(
      ir("var a: array[1..3] of byte; i: int64;\nbegin a[i] := 0;\n  i := i + 1 end."),
      AllOf(HasSubstr("@duet_fail_index(i64 %i.value, i64 1, i64 3, ptr null, ptr @line3.col9)"),
            ContainsRegex("@duet_fail_overflow\\(ptr @line4.col[0-9]+\\)")));
  EXPECT_THAT(ir("var f: text;\nbegin {$I-} reset(f) end."),
              HasSubstr("ptr @line3.col13.ioresult)"));
}

TEST_F(Lowering, DropsAnIndexCheckOnlyWhereItCannotFail) {
  const auto checks = [&](const std::string& rest) {
    return ir("var a: array[1..10] of byte; i: integer; k: 1..10; " + rest)
               .find("@duet_fail_index") != std::string::npos;
  };
  EXPECT_FALSE(checks("begin for i := 1 to 10 do a[i] := 0 end."));
  EXPECT_FALSE(checks("begin for i := 0 to 99 do a[i mod 10 + 1] := 0 end."));
  EXPECT_TRUE(checks("begin for i := 1 to 11 do a[i] := 0 end."));
  EXPECT_TRUE(checks("begin read(i); a[i mod 10 + 1] := 0 end."));  // i may be negative
  EXPECT_TRUE(checks("begin a[k] := 0 end."));                      // k was never set, and is 0
  EXPECT_TRUE(checks(
      "procedure Q; begin i := 20 end; begin for i := 1 to 10 do begin Q; a[i] := 0 end end."));
}

TEST_F(Lowering, ChecksForOverflowOnlyWhere64BitsMayNotDo) {
  EXPECT_THAT(ir("var i: integer; n: int64; begin n := i * i end."), Not(HasSubstr("duet_fail")));
  EXPECT_THAT(ir("var i: integer; begin i := i * i end."),
              AllOf(HasSubstr("duet_fail_range"), Not(HasSubstr("overflow"))));
  EXPECT_THAT(ir("var n: int64; begin n := n * n end."), HasSubstr("llvm.smul.with.overflow"));
}

TEST_F(Lowering, ChecksADivisorOnlyIfItMayBeZero) {
  EXPECT_THAT(ir("var i, j: byte; begin i := i div j end."), HasSubstr("division_by_zero"));
  EXPECT_THAT(ir("var i, j: byte; begin i := i div (j + 1) end."), Not(HasSubstr("duet_fail")));
}

TEST_F(Lowering, ChecksTheStackOnlyAtACallThatMayRecurse) {
  ir("procedure Leaf; begin end; procedure Plain; begin Leaf end; procedure Again; begin Again "
     "end; begin Plain; Again end.");
  EXPECT_THAT(function("P.Plain"), Not(HasSubstr("stack_overflow")));
  EXPECT_THAT(function("P.Again"), HasSubstr("stack_overflow"));
}

TEST_F(Lowering, PointersHaveGenerationsOnlyIfTheProgramDisposes) {
  const std::string start = "var q: ^integer; begin new(q); q^ := 1";
  EXPECT_THAT(ir(start + " end."), AllOf(HasSubstr("duet_fail_nil"), Not(HasSubstr("disposed"))));
  EXPECT_THAT(ir(start + "; dispose(q) end."), HasSubstr("icmp eq i16 %key, %lock"));
  EXPECT_THAT(ir(start + "; dispose(q) end.", {.checks = false}), Not(HasSubstr("duet_fail")));
}

TEST_F(Lowering, TracksOnlyAReferenceWhoseVariableMayBeFreed) {
  const auto is_tracked = [&](const std::string& body, const std::string& argument) {
    ir("var q: ^integer; g: integer; procedure Free; begin dispose(q) end; procedure Use(var n: "
       "integer); begin " +
       body + "; n := 1 end; begin new(q); Use(" + argument + ") end.");
    return function("P.Use").find("@newest_reference") != std::string::npos;
  };
  EXPECT_TRUE(is_tracked("Free", "q^"));
  EXPECT_FALSE(is_tracked("Free", "g"));
  EXPECT_FALSE(is_tracked("g := 0", "q^"));
}

TEST_F(Lowering, ChecksForUnsetVariablesOnlyWhenAsked) {
  const std::string source = "var i, j: integer; begin i := j end.";
  EXPECT_THAT(ir(source), Not(HasSubstr("duet_fail_undefined")));
  EXPECT_THAT(ir(source, {.check_unset = true}), HasSubstr("duet_fail_undefined"));
}

TEST_F(Lowering, ChecksVariantsOnlyInTheIsoMode) {
  const std::string source =
      "var r: record case t: boolean of true: (i: integer); false: (c: char) end; begin r.t := "
      "true; r.i := 1 end.";
  EXPECT_THAT(ir(source), Not(HasSubstr("duet_fail_variant")));
  use_iso_mode();
  EXPECT_THAT(ir(source), HasSubstr("@duet_fail_variant("));
}

}  // namespace
}  // namespace duet::codegen
