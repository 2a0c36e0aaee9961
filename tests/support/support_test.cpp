#include <gmock/gmock.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <csignal>

#include "support/diagnostic_text.h"
#include "support/encoding.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/large_stack.h"
#include "support/names.h"
#include "support/process.h"
#include "support/spelling.h"
#include "support/system.h"
#include "support/utf8.h"

namespace duet {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;
using testing::ThrowsMessage;

std::string decoded(const std::string& bytes, std::string_view encoding = {}) {
  return decode(bytes, encoding).text;
}

TEST(Encoding, EveryWayOfSavingGivesTheSameText) {
  const std::string clean = "s := 'ação';\nend.\n";
  EXPECT_EQ(decoded(clean), clean);
  EXPECT_EQ(decoded("\xEF\xBB\xBF" + clean), clean);
  EXPECT_EQ(decoded("s := 'a\xE7\xE3o';\r\nend.\r\n"), clean);
  EXPECT_EQ(decoded("s := 'ação';\rend.\r"), clean);
  EXPECT_EQ(decoded("s := 'ação';\r\r\nend.\r\r\n"), clean);
  EXPECT_EQ(decoded(clean + "\x1A"), clean);
  EXPECT_EQ(decoded("s := 'aç\xE3o';\nend.\n"), clean);

  std::string little;
  std::string big;
  for (const char16_t unit : std::u16string(u"s := 'ação';\r\nend.\r\n")) {
    little += {static_cast<char>(unit), '\0'};
    big += {'\0', static_cast<char>(unit)};
  }
  for (const std::string& bytes : {little, big, "\xFF\xFE" + little, "\xFE\xFF" + big})
    EXPECT_EQ(decoded(bytes), clean);
}

TEST(Encoding, NamesItsGuessOnlyWhenInDoubt) {
  EXPECT_EQ(decode("'m\xE9"
                   "dia'",
                   "")
                .guess,
            "");
  const DecodedText windows = decode("'\xCF\xF0\xE8\xE2\xE5\xF2'", "");
  EXPECT_EQ(windows.text, "'Привет'");
  EXPECT_EQ(windows.guess, "windows-1251");
  const DecodedText dos = decode(
      "'m\x82"
      "dia'",
      "");
  EXPECT_EQ(dos.text, "'média'");
  EXPECT_EQ(dos.guess, "cp850");
  EXPECT_EQ(decode("'\x8F\xE0\xA8\xA2\xA5\xE2'", "").text, "'Привет'");
}

TEST(Encoding, ObeysTheNameThatItIsGiven) {
  EXPECT_EQ(decoded("\xE9", "windows-1251"), "й");
  EXPECT_EQ(decoded("\xE9", "1252"), "é");
  EXPECT_EQ(decoded("\xE9\r\n", "raw"), "\xE9\n");
  EXPECT_THAT([] { decoded("a", "klingon"); }, ThrowsMessage<Failure>(HasSubstr("klingon")));
}

TEST(Sources, RefusesWhatIsNotSourceText) {
  EXPECT_THAT(
      [] {
        Sources().add("a.out",
                      "\x7F"
                      "ELF\2\1\1\0\0\0\0\0\0\0\0\0\3\0>"s);
      },
      ThrowsMessage<Failure>(HasSubstr("binary")));
  EXPECT_THAT([] { Sources().add("big", std::string(kMaxSourceBytes + 1, ' ')); },
              ThrowsMessage<Failure>(HasSubstr("64 MiB")));
  EXPECT_THAT([] { Sources().load("/"); }, ThrowsMessage<Failure>(HasSubstr("folder")));
}

TEST(Sources, CountsColumnsInCharactersAndTellsFilesApart) {
  Sources sources;
  sources.add("a", "x\n\té y");
  const SourceFile& second = sources.add("b", "z");
  const Location y = sources.locate(6);
  EXPECT_EQ(std::tuple(y.file->path, y.line, y.column), std::tuple("a", 2U, 4U));
  EXPECT_EQ(sources.text(sources.line_span(6)), "\té y");
  EXPECT_EQ(sources.locate(7).file->path, "a");
  EXPECT_EQ(sources.locate(second.base).file->path, "b");
}

TEST(DiagnosticText, PutsTheCaretUnderTabsAndWideCharacters) {
  Sources sources;
  sources.add("a.pas", "\t'日' bad\x1B");
  const Diagnostic diagnostic{Code::UnexpectedToken, {7, 10}, "no", "yes"};
  EXPECT_EQ(to_text(diagnostic, sources, Colour::Off),
            "a.pas:1:6: error: no [unexpected-token]\n"
            "    1 |     '日' bad␛\n"
            "      |          ^~~\n"
            "help: yes\n");
  EXPECT_THAT(to_text(diagnostic, sources, Colour::On), HasSubstr("\x1B[1;31merror:"));
}

TEST(Diagnostics, CountsWhatItDoesNotKeepAndDropsWhatItOverlooks) {
  Diagnostics diagnostics;
  diagnostics.suppress({10, 20});
  diagnostics.report(Code::UnexpectedToken, {12, 13}, "cascade");
  EXPECT_FALSE(diagnostics.has_errors());
  for (int i = 0; i < 105; ++i) diagnostics.report(Code::UnexpectedToken, {0, 1}, "error {}", i);
  EXPECT_EQ(diagnostics.all().size(), 100U);
  EXPECT_EQ(diagnostics.left_out(), 5U);
}

TEST(Names, IgnoresCaseAndSurvivesGrowth) {
  Names names;
  const Name total = names.intern("Total");
  for (int i = 0; i < 5000; ++i) names.intern("n" + std::to_string(i));
  EXPECT_EQ(names.intern("TOTAL"), total);
  EXPECT_EQ(names.text(total), "total");
  EXPECT_EQ(names.size(), 5001U);
}

TEST(Arena, ListsKeepTheirItemsAsTheyGrow) {
  Arena arena;
  List<int> list{};
  for (int i = 0; i < 10000; ++i) list = arena.append(list, i);
  ASSERT_EQ(list.size(), 10000U);
  for (int i = 0; i < 10000; ++i) ASSERT_EQ(list[i], i);
}

TEST(Spelling, AllowsMoreEditsInLongerWords) {
  const auto guess = [](std::string_view written) {
    SpellingGuess best(written);
    for (const char* word : {"if", "while", "procedure"}) best.consider(word);
    return best.best();
  };
  EXPECT_EQ(guess("WHIEL"), "while");
  EXPECT_EQ(guess("prosedur"), "procedure");
  EXPECT_EQ(guess("it"), "");
  EXPECT_EQ(guess("write"), "");
}

TEST(Utf8, ReplacesBytesThatAreNoCharacter) {
  EXPECT_EQ(valid_utf8("é\xC3"), "é\uFFFD");
  EXPECT_EQ(valid_utf8("\xC0\x80"), "\uFFFD\uFFFD");
  EXPECT_EQ(display_width("e\u0301日"), 3U);
}

TEST(Files, WritesWholeFilesAndSparesTheSource) {
  const TemporaryFolder folder;
  const std::string path = folder.file("é ü.pas");
  write_file(path, "old");
  write_file(path, "new", FileMode::Executable);
  EXPECT_EQ(read_file(path), "new");
  EXPECT_EQ(access(path.c_str(), X_OK), 0);
  EXPECT_THROW(refuse_overwriting(path, folder.file("./é ü.pas")), Failure);
  EXPECT_THROW(write_file(folder.file("no/such"), "x"), Failure);
}

TEST(Process, PassesArgumentsAndInputUntouched) {
  EXPECT_EQ(run_process({"printf", "%s", "$HOME; *"})->output, "$HOME; *");
  EXPECT_EQ(run_process({"cat"}, std::string(1 << 20, 'x'))->output.size(), 1U << 20);
  EXPECT_EQ(run_process({"false"})->status, 1);
  EXPECT_FALSE(run_process({"duet-no-such-program"}));
}

TEST(System, ClearsJustTheBlockWhereverItsPagesBegin) {
  for (const std::size_t size : {0, 5, 4096, 300'001}) {
    std::string bytes(size + 20, 'x');
    os::clear_pages(bytes.data() + 7, size);
    EXPECT_TRUE(bytes == std::string(7, 'x') + std::string(size, '\0') + std::string(13, 'x'));
  }
}

TEST(LargeStack, PassesOnExceptions) {
  EXPECT_THROW(run_on_large_stack([] { throw Failure(ExitStatus::BadUsage, "x"); }), Failure);
}

TEST(LargeStack, SignalsInterruptTheWorkAndThenTheCallerAgain) {
  static std::atomic<pthread_t> interrupted;
  const auto signal_comes_here = [] {
    interrupted = pthread_t{};
    kill(getpid(), SIGUSR1);
    return pthread_equal(interrupted, pthread_self()) != 0;
  };
  const auto previous = std::signal(SIGUSR1, [](int) { interrupted = pthread_self(); });
  run_on_large_stack([&] { EXPECT_TRUE(signal_comes_here()); });
  EXPECT_TRUE(signal_comes_here());
  std::signal(SIGUSR1, previous);
}

}  // namespace
}  // namespace duet
