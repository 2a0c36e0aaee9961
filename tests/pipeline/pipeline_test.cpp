// Sema and lowering on whatever the parsers accept. What right programs print is tested in
// tests/programs; this is about never crashing, and never making IR that is not valid.
#include <gmock/gmock.h>

#include <filesystem>
#include <set>

#include "codegen/module.h"
#include "frontend/compilation.h"
#include "support/files.h"
#include "support/large_stack.h"
#include "support/process.h"
#include "tests/pipeline/properties.h"

namespace duet::test {
namespace {

using testing::HasSubstr;
using testing::Not;

std::set<std::string> programs_in(const std::string& folder) {
  std::set<std::string> paths;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(DUET_SOURCE_DIR "/" + folder)) {
    if (entry.path().extension() == ".pas") paths.insert(entry.path());
  }
  return paths;
}

std::string ir_of(const std::string& source, codegen::Options options = {}) {
  frontend::Compilation compilation({}, "test.pas", source);
  if (!compilation.check()) {
    ADD_FAILURE() << compilation.diagnostics().all().front().message;
    return {};
  }
  codegen::Module module(*compilation.program(), compilation.sources(), std::move(options));
  module.optimise();
  module.verify();
  return module.ir();
}

TEST(Pipeline, SurvivesAwkwardSources) {
  const std::set<std::string> paths = programs_in("tests/pipeline/awkward");
  EXPECT_FALSE(paths.empty());
  // Blanks at the end change the settings that `judge` lowers with.
  for (const std::string& path : paths) {
    for (int blanks = 0; blanks < 5; ++blanks) {
      EXPECT_EQ(judge(read_file(path).append(blanks, ' ')).complaint, "") << path;
    }
  }
}

TEST(Pipeline, SurvivesTransplantsInEveryCase) {
  const char* asked = std::getenv("DUET_TRANSPLANTS");
  const int rounds = asked != nullptr ? std::stoi(asked) : 3;
  int lowered = 0;
  int refused = 0;
  run_on_large_stack([&] {
    for (const std::string& path : programs_in("tests/cases")) {
      std::string source = read_file(path);
      for (int round = 0; round < rounds; ++round) {
        const std::string changed = transplant(source, source.size() * 1000 + round);
        const Verdict verdict = judge(changed);
        ASSERT_EQ(verdict.complaint, "") << changed;
        ++(verdict.lowered ? lowered : refused);
        if (verdict.lowered) source = changed;
      }
    }
  });
  EXPECT_GT(lowered, 50);
  EXPECT_GT(refused, 50);
}

// C++ leaves the order of a call's arguments open, and GCC and Clang choose opposite ones.
// `./dev test` builds this test with Clang, and names the duet that GCC built.
TEST(Lowering, GivesTheSameIrAsAnotherBuild) {
  const char* other = std::getenv("DUET_OTHER_BUILD");
  if (other == nullptr) GTEST_SKIP() << "DUET_OTHER_BUILD is not set";
  int compared = 0;
  for (const char* folder : {"tests/cases", "examples"}) {
    for (const std::string& path : programs_in(folder)) {
      frontend::Compilation compilation({}, path);
      if (!compilation.check()) continue;
      const bool check_unset = ++compared % 2 == 0;
      const auto theirs =
          run_process({other, "emit", "ir", check_unset ? "--check-unset" : "-O0", path});
      ASSERT_TRUE(theirs) << other;
      const codegen::Module ours(*compilation.program(), compilation.sources(),
                                 {.check_unset = check_unset});
      EXPECT_TRUE(ours.ir() == theirs->output) << path;
    }
  }
  EXPECT_GT(compared, 200);
}

TEST(Lowering, NamesValuesAndBlocksAfterTheSource) {
  const std::string ir = ir_of(
      "program P; function Sum(n: integer): integer; var i, total: integer;"
      "begin total := 0; for i := 1 to n do if odd(i) then total := total + i; Sum := total end;"
      "begin writeln(Sum(9)) end.");
  for (const char* name : {"@P.Sum(i32 %n.in)", "%total = alloca i32", "for.body:", "if.then:"}) {
    EXPECT_THAT(ir, HasSubstr(name));
  }
}

TEST(Lowering, DropsAnIndexCheckOnlyWhereItCannotFire) {
  const std::string head = "var a: array[1..10] of byte; i: integer; k: 1..10; ";
  const auto checks = [&](const std::string& rest) {
    return ir_of(head + rest).find("@duet_fail_index") != std::string::npos;
  };
  EXPECT_FALSE(checks("begin for i := 1 to 10 do a[i] := 0 end."));
  EXPECT_FALSE(checks("begin for i := 0 to 99 do a[i mod 10 + 1] := 0 end."));
  EXPECT_TRUE(checks("begin for i := 1 to 11 do a[i] := 0 end."));
  EXPECT_TRUE(checks("begin read(i); a[i mod 10 + 1] := 0 end."));  // i may be negative
  EXPECT_TRUE(checks("begin a[k] := 0 end."));                      // k was never set, and is 0
  EXPECT_TRUE(checks(
      "procedure P; begin i := 20 end; begin for i := 1 to 10 do begin P; a[i] := 0 end end."));
}

TEST(Optimiser, RunOptimisesOnlyWhatWillRunLong) {
  const auto optimised = [](const std::string& limit) {
    return ir_of("var i, n, s: integer; begin read(n); s := 0; for i := 1 to " + limit +
                     " do s := s xor i; write(s) end.",
                 {.purpose = codegen::Purpose::Running, .optimisation = 1})
               .find("alloca") == std::string::npos;
  };
  EXPECT_FALSE(optimised("100"));
  EXPECT_TRUE(optimised("n"));
}

TEST(Optimiser, LeavesAVeryDeepNestOfLoopsAlone) {
  const auto nest = [](int depth) {
    std::string source = "var i: integer; begin read(i); ";
    for (int level = 0; level < depth; ++level) source += "while i > 0 do ";
    return ir_of(source + "dec(i) end.", {.optimisation = 1});
  };
  EXPECT_THAT(nest(3), Not(HasSubstr("alloca")));
  EXPECT_THAT(nest(40), HasSubstr("alloca"));
}

TEST(Optimiser, SplitsALargeRoutineThatRunsOften) {
  std::string body;
  for (int i = 0; i < 420; ++i)
    body += fmt::format("if a[{}] > i then a[i] := a[i] + {};", i % 9 + 1, i);
  const auto program = [&](const std::string& statements) {
    return "var a: array[1..9] of integer; i: integer; begin read(i); " + statements +
           " write(a[1]) end.";
  };
  const codegen::Options options{.optimisation = 1};
  EXPECT_THAT(ir_of(program("while i > 0 do begin " + body + " dec(i) end;"), options),
              HasSubstr(".part"));
  EXPECT_THAT(ir_of(program(body), options), Not(HasSubstr(".part")));
}

TEST(Optimiser, SplitsARoutineOfManyLoops) {
  const auto loops = [](int count) {
    std::string source = "var n: integer; begin read(n); ";
    for (int i = 0; i < count; ++i) source += "while n > 9 do n := n div 2; read(n); ";
    return ir_of(source + "end.", {.optimisation = 1});
  };
  EXPECT_THAT(loops(20), Not(HasSubstr(".part")));
  EXPECT_THAT(loops(50), HasSubstr(".part"));
}

TEST(Optimiser, InlinesAlongAChainOfCallsOnlySoFar) {
  const auto chain = [](int length) {
    std::string source = "program P; var n: integer; procedure Link0; begin read(n) end; ";
    for (int i = 1; i < length; ++i)
      source += fmt::format("procedure Link{}; begin Link{}; write(n) end; ", i, i - 1);
    return ir_of(source + fmt::format("begin Link{} end.", length - 1), {.optimisation = 2});
  };
  EXPECT_THAT(chain(6), Not(HasSubstr("@P.Link")));
  EXPECT_THAT(chain(20), HasSubstr("@P.Link"));
}

}  // namespace
}  // namespace duet::test
