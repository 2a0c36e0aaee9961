// The commands that read source, through the executable.
#include <gmock/gmock.h>

#include <filesystem>
#include <nlohmann/json.hpp>

#include "support/files.h"
#include "support/process.h"

namespace duet {
namespace {

using nlohmann::json;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

class Commands : public testing::Test {
 protected:
  Commands() {
    write_file(folder_.file("right.pas"), "begin\n  writeln(1 + 2, '\"\\&é')\nend.\n");
    write_file(folder_.file("wrong.pas"), "begin\n  if true then writeln;\n  else writeln\nend.\n");
    std::filesystem::current_path(folder_.path());
  }
  ~Commands() override { std::filesystem::current_path(DUET_SOURCE_DIR); }

  static ProcessResult duet(const std::vector<std::string>& words, std::string_view input = {}) {
    std::vector<std::string> command{DUET_EXECUTABLE};
    command.insert(command.end(), words.begin(), words.end());
    return run_process(command, input).value();
  }

  TemporaryFolder folder_;
};

TEST_F(Commands, CheckShowsTheLineACaretAndTheFix) {
  const ProcessResult result = duet({"check", "wrong.pas"});
  EXPECT_EQ(result.status, 1);
  EXPECT_EQ(result.output, "");
  EXPECT_EQ(result.errors,
            "wrong.pas:2:23: error: a ';' cannot come before 'else' [semicolon-before-else]\n"
            "    2 |   if true then writeln;\n"
            "      |                       ^\n"
            "help: the ';' ends the whole 'if' statement; remove it\n");
  EXPECT_EQ(duet({"check", "right.pas"}).status, 0);
  EXPECT_THAT(duet({"--parser", "lalr", "check", "-"}, "begin ) end.").errors,
              StartsWith("<stdin>:1:7: error:"));
}

TEST_F(Commands, CheckGoesOnPastAFileThatItCannotRead) {
  const ProcessResult result =
      duet({"check", "--format=json", "absent.pas", "wrong.pas", "right.pas"});
  EXPECT_EQ(result.status, 2);
  const json report = json::parse(result.output);
  EXPECT_EQ(report["errors"], 2);
  EXPECT_THAT(report["files"][0]["failure"].get<std::string>(), HasSubstr("absent.pas"));
  EXPECT_EQ(report["files"][1]["diagnostics"], json::parse(R"([{
    "severity": "error", "code": "semicolon-before-else", "file": "wrong.pas",
    "line": 2, "column": 23, "end_line": 2, "end_column": 24, "notes": [],
    "message": "a ';' cannot come before 'else'",
    "help": "the ';' ends the whole 'if' statement; remove it"}])"));
  EXPECT_EQ(report["files"][2]["ok"], true);
}

TEST_F(Commands, ColourIsNotForPipesUnlessAskedFor) {
  EXPECT_THAT(duet({"check", "wrong.pas"}).errors, Not(HasSubstr("\x1B")));
  EXPECT_THAT(duet({"check", "wrong.pas", "--color=always"}).errors, HasSubstr("\x1B"));
}

TEST_F(Commands, BadUsageAndUnusableFilesAreRefusedClearly) {
  write_file(folder_.file("binary"), std::string("\x7F"
                                                 "ELF\0\0\0\1\2\3\0\0\4",
                                                 13));
  const std::tuple<std::vector<std::string>, int, const char*> cases[] = {
      {{}, 2, "duet check FILE"},
      {{"chek", "right.pas"}, 2, "did you mean 'check'"},
      {{"compile", "right.pas"}, 2, "did you mean 'build'"},
      {{"check"}, 2, "FILE"},
      {{"check", "right.pas", "--parser=ll"}, 2, "descent|lalr"},
      {{"check", "right.pas", "--wrong"}, 2, "--wrong"},
      {{"check", "right.pas", "--encoding=klingon"}, 2, "klingon"},
      {{"run", "right.pas", "argument"}, 2, "after '--'"},
      {{"emit", "trees", "right.pas"}, 2, "tokens|ast"},
      {{"emit", "tokens", "right.pas", "--format=dot"}, 2, "text|json"},
      {{"emit", "ast", "right.pas", "-o", "./right.pas"}, 2, "overwrite"},
      {{"emit", "ast", "right.pas", "-o", "/dev/full"}, 2, "No space"},
      {{"compare", "--output=", "right.pas", "wrong.pas"}, 2, "--output needs a value"},
      {{"trace", "--input=", "--format=json"}, 1, "there is no program"},
      {{"trace"}, 2, "--input"},
      {{"help", "missing-semicolom"}, 2, "did you mean 'missing-semicolon'"},
      {{"check", "."}, 2, "folder"},
      {{"check", "binary"}, 1, "binary file"},
  };
  for (const auto& [words, status, message] : cases) {
    const ProcessResult result = duet(words);
    EXPECT_EQ(result.status, status) << message;
    EXPECT_THAT(result.errors, HasSubstr(message));
  }
}

TEST_F(Commands, NoResultIsWrittenOverAnIncludedFile) {
  write_file(folder_.file("main.pas"), "begin {$i part.inc} end.");
  write_file(folder_.file("part.inc"), "writeln");
  const std::vector<std::string> commands[] = {
      {"build"}, {"compare"}, {"trace"}, {"explain"}, {"emit", "ast"}};
  for (std::vector<std::string> words : commands) {
    words.insert(words.end(), {"main.pas", "-o", "part.inc"});
    EXPECT_EQ(duet(words).status, 2) << words[0];
    ASSERT_EQ(read_file(folder_.file("part.inc")), "writeln") << words[0];
  }
}

TEST_F(Commands, EveryCommandThatReadsPascalTakesTheSameOptions) {
  for (const char* command : {"run", "build", "check", "compare", "trace", "explain"}) {
    const ProcessResult result = duet({command, "right.pas", "--parser=lalr", "--std=fpc", "-O0",
                                       "--no-checks", "-g", "--cpu=native", "--encoding=utf-8"});
    EXPECT_EQ(result.status, 0) << command << ": " << result.errors;
  }
  EXPECT_THAT(duet({"check", "--help"}).output,
              testing::ContainsRegex("--cpu NAME +Has no effect"));
}

TEST_F(Commands, AnswersQuestionsAboutItself) {
  EXPECT_THAT(duet({"--version"}).output, StartsWith("duet 0."));
  EXPECT_THAT(duet({"--help"}).output, HasSubstr("duet compare FILE..."));
  EXPECT_THAT(duet({"help", "trace"}).output, HasSubstr("--input"));
  EXPECT_THAT(duet({"help"}).output, HasSubstr("missing-end"));
  EXPECT_THAT(duet({"help", "[wrong-quotes]"}).output, HasSubstr("\n      writeln('Hello')\n"));
}

TEST_F(Commands, EmitsTokens) {
  EXPECT_EQ(duet({"emit", "tokens", "-"}, "X := 1..\n'a'").output,
            "1:1     Identifier    X\n"
            "1:3     Assign        :=\n"
            "1:6     Integer       1\n"
            "1:7     DotDot        ..\n"
            "2:1     String        'a'\n"
            "2:4     EndOfFile\n");
  EXPECT_EQ(json::parse(duet({"emit", "tokens", "right.pas", "--format=json"}).output)[7]["value"],
            "\"\\&é");
}

TEST_F(Commands, EmitsTheTreeInEveryFormat) {
  EXPECT_EQ(duet({"emit", "ast", "-"}, "begin a := -1 end.").output,
            "Program  [1:1-1:19]\n"
            "  block: Block  [1:1-1:18]\n"
            "    body: Compound  [1:1-1:18]\n"
            "      statement: Assignment :=  [1:7-1:14]\n"
            "        target: Identifier a  [1:7-1:8]\n"
            "        value: Unary -  [1:12-1:14]\n"
            "          operand: IntegerLiteral 1  [1:13-1:14]\n");
  const json tree = json::parse(duet({"emit", "ast", "right.pas", "--format=json"}).output);
  EXPECT_EQ(tree["/children/0/children/0/children/0/children/0/children/1/detail"_json_pointer],
            "+");

  EXPECT_EQ(duet({"emit", "ast", "wrong.pas", "-o", "tree.txt"}).status, 1);
  EXPECT_ANY_THROW(read_file(folder_.file("tree.txt")));
}

TEST_F(Commands, ShowsTheBytesOfAStringThatAreNotTextByTheirCodes) {
  EXPECT_THAT(duet({"trace", "--input='é'''#9#127#200"}).output,
              testing::EndsWith("tree: 'é'''#9''#127''#200''\n"));
}

TEST_F(Commands, EmitsSymbolsInTheOrderOfTheSource) {
  write_file(folder_.file("part.inc"), "u = (c, d);");
  EXPECT_EQ(
      duet({"emit", "symbols", "-"}, "type t = (a, b); {$i part.inc} v = t; begin end.").output,
      "program (unnamed)\n"
      "  1:6           type      t  (a, b)  4 bytes\n"
      "  1:11          constant  a  t       = a\n"
      "  1:14          constant  b  t       = b\n"
      "  part.inc:1:1  type      u  (c, d)  4 bytes\n"
      "  part.inc:1:6  constant  c  u       = c\n"
      "  part.inc:1:9  constant  d  u       = d\n"
      "  1:32          type      v  t       4 bytes\n");
}

TEST_F(Commands, TracesAFragmentWithEitherParser) {
  const std::string descent = duet({"trace", "--input=a + b * c"}).output;
  EXPECT_THAT(descent, StartsWith("1:1     call expression\n1:1     | call simple_expression\n"));
  EXPECT_THAT(descent,
              HasSubstr("1:7     | | | match *   (precedence: '*' binds tighter than '+'"));
  const std::string lalr = duet({"trace", "--parser=lalr", "-"}, "a + b * c").output;
  EXPECT_THAT(
      lalr, testing::ContainsRegex(R"(\$ simple_expression \+ simple_expression +\* c \$ +shift)"));
  for (const std::string& text : {descent, lalr})
    EXPECT_THAT(text, testing::EndsWith("tree: (Binary + a (Binary * b c))\n"));

  const ProcessResult wrong = duet({"trace", "--parser=lalr", "--format=json", "wrong.pas"});
  EXPECT_EQ(wrong.status, 1);
  const json trace = json::parse(wrong.output);
  std::vector<std::string> repairs;
  for (const json& step : trace["steps"]) {
    if (step["action"] == "error" || step["action"] == "skip")
      repairs.push_back(trace["tokens"][step["token"].get<int>()]["text"]);
  }
  EXPECT_THAT(repairs, testing::ElementsAre("else", ";"));
}

TEST_F(Commands, ComparesManyFilesAndSumsUp) {
  EXPECT_EQ(duet({"compare", "right.pas"}).status, 0);
  const ProcessResult both = duet({"compare", "right.pas", "wrong.pas"});
  EXPECT_EQ(both.status, 1);
  EXPECT_THAT(
      both.output,
      HasSubstr(
          "descent  stuck at 3:3; replaced 'else' by ';'\n  lalr     stuck at 3:3; skipped ';'"));
  EXPECT_THAT(both.output, HasSubstr("2 files compared, 0 not read; the parsers disagree on 0"));

  const json report =
      json::parse(duet({"compare", "right.pas", "wrong.pas", "--format=json"}).output);
  EXPECT_EQ(report["summary"]["lalr"]["accepted"], 1);
  EXPECT_EQ(report["files"][1]["agree"], true);
  for (const std::string parser : {"descent", "lalr"}) {
    const json trace =
        json::parse(duet({"trace", "right.pas", "--format=json", "--parser=" + parser}).output);
    EXPECT_EQ(report["files"][0][parser]["steps"], trace["steps"].size());
    EXPECT_EQ(report["files"][0][parser]["greatest_depth"], trace["greatest_depth"]);
  }
}

}  // namespace
}  // namespace duet
