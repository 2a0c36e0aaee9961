// Which functions and variables the optimiser takes on, and which it leaves alone.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include "codegen/module.h"
#include "frontend/compilation.h"

namespace duet::test {
namespace {

using testing::HasSubstr;
using testing::Not;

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

TEST(Optimiser, LocalisesTheScalarsThatOnlyTheMainBlockNames) {
  const std::string source =
      "program P; var own: integer = 5; shared: integer; s: set of char; c: char;"
      "procedure Q; begin read(shared) end;"
      "begin while not eof do begin Q; read(c); s := s * ['a'..c] + [c, 'z']; own := own xor "
      "shared end;"
      "write(own, s = []) end.";
  const std::string ir = ir_of(source, {.optimisation = 1});
  EXPECT_THAT(ir, Not(HasSubstr("@P.own")));
  EXPECT_THAT(ir, Not(HasSubstr("@P.s ")));
  EXPECT_THAT(ir, HasSubstr("@P.shared"));
  EXPECT_THAT(ir_of(source, {.optimisation = 1, .debug_info = true}), HasSubstr("@P.own"));
}

TEST(Optimiser, RunOptimisesOnlyWhatWillRunLong) {
  const auto optimised = [](const std::string& limit) {
    return ir_of("var i, n, s: integer; begin read(n); s := 0; for i := 1 to " + limit +
                     " do s := s xor i; write(s) end.",
                 {.destination = codegen::Destination::Jit, .optimisation = 1})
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
