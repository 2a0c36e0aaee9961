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

std::set<std::string> programs_in(const std::string& folder) {
  std::set<std::string> paths;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(DUET_SOURCE_DIR "/" + folder)) {
    if (entry.path().extension() == ".pas") paths.insert(entry.path());
  }
  return paths;
}

TEST(Pipeline, SurvivesAwkwardSources) {
  const std::set<std::string> paths = programs_in("tests/pipeline/awkward");
  EXPECT_FALSE(paths.empty());
  for (const std::string& path : paths) {
    // Each source opens by saying what is to become of it.
    std::string source = read_file(path);
    const bool is_right = source.starts_with("{ Lowered");
    ASSERT_TRUE(is_right || source.starts_with("{ Refused")) << path;
    // Blanks at the end change the settings that `judge` lowers with.
    for (int blanks = 0; blanks < 8; ++blanks, source += ' ') {
      const Verdict verdict = judge(source);
      EXPECT_EQ(verdict.complaint, "") << path;
      EXPECT_EQ(verdict.lowered, is_right) << path;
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
// The sanitizers' build is Clang's, and compares itself with the ordinary one.
#ifdef DUET_OTHER_BUILD
TEST(Pipeline, GivesTheSameIrAsAnotherBuild) {
  const char* other = DUET_OTHER_BUILD;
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
#endif

}  // namespace
}  // namespace duet::test
