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

TEST(Optimiser, HoistsRangeChecksOutOfALoop) {
  const auto is_vectorised = [](const std::string& index) {
    return ir_of(
               "var a: array[1..999] of byte; i, n: integer; begin read(n);"
               "for i := 1 to n do a[" +
                   index + "] := a[" + index + "] xor 5; write(a[n]) end.",
               {.optimisation = 2})
               .find(" x i8>") != std::string::npos;
  };
  EXPECT_TRUE(is_vectorised("i + 2"));
  EXPECT_FALSE(is_vectorised("i * i"));
}

TEST(Optimiser, KnowsThatOneFieldIsNotAnother) {
  const std::string source =
      "type R = record x, y: integer end; var p, q: ^R;"
      "begin new(p); new(q); if eof then q := p; p^.x := 4321; q^.%s := 2; write(p^.x) end.";
  const auto writes_constant = [&](const char* field) {
    std::string text = source;
    return ir_of(text.replace(text.find("%s"), 2, field), {.optimisation = 2})
               .find("i64 4321, i64") != std::string::npos;
  };
  EXPECT_TRUE(writes_constant("y"));
  EXPECT_FALSE(writes_constant("x"));
}

TEST(Optimiser, AValueThatPassedARangeCheckNeedsNoIndexCheck) {
  const auto checks_index = [](const std::string& statement) {
    return ir_of(
               "type T = 0..9; var a: array[T] of char; i: T; n: integer; r: record f: T end;"
               "procedure P(var x: T); begin end;"
               "begin read(n); i := n; " +
               statement + "; write(a[i]) end.")
               .find("@duet_fail_index") != std::string::npos;
  };
  EXPECT_FALSE(checks_index("i := i + 1"));
  EXPECT_TRUE(checks_index("{$R-} i := n {$R+}"));
  EXPECT_TRUE(checks_index("i := r.f"));
  EXPECT_TRUE(checks_index("P(i)"));
  EXPECT_TRUE(checks_index("byte(i) := 200"));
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

TEST(Optimiser, SplitsALargeRoutine) {
  std::string body;
  for (int i = 0; i < 840; ++i)
    body += fmt::format("if a[{}] > i then a[i] := a[i] + {};", i % 9 + 1, i);
  const auto program = [&](const std::string& statements) {
    return "var a: array[1..9] of integer; i: integer; begin read(i); " + statements +
           " write(a[1]) end.";
  };
  const codegen::Options options{.optimisation = 1};
  EXPECT_THAT(ir_of(program("while i > 0 do begin " + body + " dec(i) end;"), options),
              HasSubstr(".part"));
  EXPECT_THAT(ir_of(program("a[i] := 1;"), options), Not(HasSubstr(".part")));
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
