// Whole wrong programs, through every phase that reports mistakes.
#include <gmock/gmock.h>

#include <cmath>
#include <filesystem>
#include <iterator>
#include <random>
#include <set>
#include <sstream>

#include "frontend/compilation.h"
#include "frontend/help.h"
#include "support/files.h"
#include "support/utf8.h"

namespace duet::frontend {
namespace {

using parser::kStrategies;
using parser::Strategy;
using testing::Contains;
using testing::Not;

struct Report {
  std::size_t line;
  std::size_t column;
  Code code;
  std::string message;

  bool operator==(const Report&) const = default;
};

std::vector<Report> reports_on(const std::string& text, Strategy strategy,
                               Severity least = Severity::Error, Dialect dialect = kFreePascal) {
  Compilation compilation(Options{.parser = strategy, .dialect = dialect}, "test.pas", text);
  compilation.check();
  std::vector<Report> reports;
  for (const Diagnostic& diagnostic : compilation.diagnostics().all()) {
    const Location place = compilation.sources().locate(diagnostic.span.begin);
    if (info(diagnostic.code).severity >= least)
      reports.push_back({place.line, place.column, diagnostic.code, diagnostic.message});
  }
  return reports;
}

// ---- The manual

std::vector<std::string> pascal_examples(std::string_view entry) {
  constexpr std::string_view kOpening = "```pascal\n";
  std::vector<std::string> examples;
  for (std::size_t at = 0; (at = entry.find(kOpening, at)) != std::string_view::npos;) {
    at += kOpening.size();
    examples.emplace_back(entry.substr(at, entry.find("```", at) - at));
  }
  return examples;
}

std::string as_windows_1251(std::string_view text) {
  std::string bytes;
  while (!text.empty()) {
    const Utf8Character c = first_character(text);
    bytes += static_cast<char>(c.code < 0x80 ? c.code : c.code - U'А' + 0xC0);
    text.remove_prefix(c.length);
  }
  return bytes;
}

std::vector<Code> codes_in(const std::string& text, Strategy strategy) {
  std::vector<Code> codes;
  for (const Report& report : reports_on(text, strategy, Severity::Warning))
    codes.push_back(report.code);
  return codes;
}

TEST(Manual, HasAnEntryForEveryCodeWhoseExampleGivesIt) {
  // The tests of the workbench try these examples, which are grammars.
  const std::set<Code> about_grammars = {
#define DUET_DIAGNOSTIC(id, name, severity) Code::id,
#include "support/grammar_codes.def"
#undef DUET_DIAGNOSTIC
  };
  for (const CodeInfo& code : all_codes()) {
    SCOPED_TRACE(code.name);
    const std::string_view entry = help_entry(code.name);
    EXPECT_THAT(std::string(entry), testing::HasSubstr("```"));
    // The tests of the limits make their own, which are too long for a page.
    if (about_grammars.contains(code.code) || code.code == Code::TooDeep) continue;

    std::vector<std::string> examples = pascal_examples(entry);
    ASSERT_FALSE(examples.empty());
    if (code.code == Code::GuessedEncoding) examples[0] = as_windows_1251(examples[0]);
    for (const Strategy strategy : kStrategies) {
      EXPECT_THAT(codes_in(examples[0], strategy), Contains(code.code));
      if (examples.size() == 1) continue;
      EXPECT_THAT(codes_in(examples[1], strategy), Not(Contains(code.code)));
      EXPECT_THAT(reports_on(examples[1], strategy), testing::IsEmpty());
    }
  }
}

// ---- Beginners' mistakes

TEST(Mistakes, EachGivesOneErrorOnItsLineAlikeFromBothParsers) {
  const std::string folder = DUET_SOURCE_DIR "/tests/cases/mistakes/";
  std::istringstream table(read_file(folder + "expected.tsv"));
  std::string file, lines, kind;
  std::getline(table, kind);
  int count = 0;
  for (; table >> file >> lines && std::getline(table, kind); ++count) {
    SCOPED_TRACE(file);
    const std::string text = read_file(folder + file);
    const std::vector<Report> errors = reports_on(text, Strategy::Descent);
    ASSERT_EQ(errors.size(), 1U);
    EXPECT_THAT(',' + lines + ',', testing::HasSubstr(fmt::format(",{},", errors[0].line)));
    EXPECT_EQ(errors, reports_on(text, Strategy::Lalr));
  }
  EXPECT_GE(count, 14);
}

TEST(Mistakes, OfSyntaxAndOfTypesComeInOneRunWithoutEchoes) {
  const std::string text = R"(var a, b: integer;
begin
  a := 1
  b := 'two';
  if a > 1 && b > 2 then
    writeln(c)
end.)";
  for (const Strategy strategy : kStrategies) {
    std::vector<std::size_t> lines;
    for (const Report& error : reports_on(text, strategy)) lines.push_back(error.line);
    EXPECT_THAT(lines, testing::ElementsAre(3, 4, 5, 6));
  }
}

// ---- Random damage

class Damage : public testing::Test {
 protected:
  struct Program {
    std::string text;
    std::vector<Token> tokens;
    std::vector<std::size_t> lines;  // of each token
  };

  Damage() {
    // Listed here, and not taken from tokens.def, so that a new keyword leaves the sample as it is.
    std::istringstream words(
        "+ - * / ** = <> < <= > >= ( ) [ ] . .. , : ; ^ @ := += -= *= /= and array begin case "
        "const div do downto else end file for function goto if in label mod nil not of or packed "
        "procedure program record repeat set then to type until var while with otherwise shl shr "
        "uses xor forward inline out ");
    words_.assign(std::istream_iterator<std::string>(words), {});

    std::set<std::string> paths;
    for (const std::string folder : {"/examples", "/tests/cases/programs"}) {
      for (const auto& entry :
           std::filesystem::recursive_directory_iterator(DUET_SOURCE_DIR + folder)) {
        if (entry.path().extension() == ".pas") paths.insert(entry.path());
      }
    }
    for (const std::string& path : paths) {
      Compilation compilation(Options{}, path);
      if (!compilation.check() || compilation.sources().files().size() > 1) continue;
      Program& program = programs_.emplace_back(
          Program{compilation.sources().files()[0].text, compilation.tokens().tokens});
      program.tokens.pop_back();
      for (const Token& token : program.tokens)
        program.lines.push_back(compilation.sources().line_at(token.span.begin));
    }
  }

  std::size_t below(std::size_t bound) { return random_() % bound; }

  // Deletes, inserts or replaces one token. A new one is any symbol or keyword half of the time,
  // and otherwise one from the program.
  std::string damage(const Program& program, std::string text, std::size_t index) {
    const Span borrowed = program.tokens[below(program.tokens.size())].span;
    const std::string word(
        below(2) == 0
            ? std::string_view(words_[below(words_.size())])
            : std::string_view(program.text).substr(borrowed.begin, borrowed.end - borrowed.begin));
    const Span span = program.tokens[index].span;
    const bool starts_line = index == 0 || program.lines[index - 1] != program.lines[index];
    const std::size_t choice = below(3);
    return text.replace(span.begin, choice == 1 ? 0 : span.end - span.begin,
                        (starts_line ? "" : " ") + (choice == 0 ? "" : word + ' '));
  }

  static bool parses(const std::string& text) {
    Compilation compilation(Options{}, "test.pas", text);
    compilation.parse();
    return !compilation.diagnostics().has_errors();
  }

  // Holds each parser to the table in docs/parsers.md, whose row for `result` gives the number of
  // programs and a percentage for each parser.
  static void expect_as_documented(std::string_view result, int trials, std::array<int, 2> hits) {
    const std::string page = read_file(DUET_SOURCE_DIR "/docs/parsers.md");
    const std::string cells =
        fmt::format("| {},{:03} | {} |", trials / 1000, trials % 1000, result);
    const std::size_t at = page.find(cells);
    ASSERT_NE(at, std::string::npos) << "docs/parsers.md has no row with " << cells;
    std::istringstream row(page.substr(at + cells.size()));
    for (std::size_t i = 0; i < hits.size(); ++i) {
      double stated = 0;
      char percent = 0, bar = 0;
      ASSERT_TRUE(row >> stated >> percent >> bar);
      const long tenths = std::lround(1000.0 * hits[i] / trials);
      fmt::print("{}: {} in {:.1f}%\n", name_of(kStrategies[i]), result, tenths / 10.0);
      EXPECT_GE(tenths, std::lround(10 * stated)) << name_of(kStrategies[i]);
    }
  }

  std::vector<std::string> words_;
  std::vector<Program> programs_;
  std::mt19937 random_{5};
};

TEST_F(Damage, OneTokenGivesOneErrorAsOftenAsTheManualSays) {
  constexpr int kTrials = 3000;
  ASSERT_FALSE(programs_.empty());
  std::array<int, 2> single{};
  for (int broken = 0; broken < kTrials;) {
    const Program& program = programs_[below(programs_.size())];
    const std::string text = damage(program, program.text, below(program.tokens.size()));
    if (parses(text)) continue;
    ++broken;
    for (std::size_t i = 0; i < single.size(); ++i)
      single[i] += reports_on(text, kStrategies[i]).size() == 1 ? 1 : 0;
  }
  expect_as_documented("exactly one error", kTrials, single);
}

// Keeping quiet is no way to pass the test above: a second mistake, elsewhere, must be found too.
TEST_F(Damage, TwoTokensGiveTwoErrorsAsOftenAsTheManualSays) {
  constexpr int kTrials = 1000;
  constexpr std::size_t kLinesApart = 5;
  ASSERT_FALSE(programs_.empty());
  std::array<int, 2> both{};
  for (int broken = 0; broken < kTrials;) {
    const Program& program = programs_[below(programs_.size())];
    const std::size_t first = below(program.tokens.size());
    const std::size_t second = below(program.tokens.size());
    if (program.lines[second] < program.lines[first] + kLinesApart) continue;
    const std::string later = damage(program, program.text, second);
    const std::string text = damage(program, later, first);
    const Offset cut = program.tokens[second].span.begin;
    const std::string earlier =
        text.substr(0, text.size() - (later.size() - cut)) + program.text.substr(cut);
    if (parses(later) || parses(earlier)) continue;
    ++broken;
    for (std::size_t i = 0; i < both.size(); ++i)
      both[i] += reports_on(text, kStrategies[i]).size() == 2 ? 1 : 0;
  }
  expect_as_documented("exactly two errors", kTrials, both);
}

}  // namespace
}  // namespace duet::frontend
