#include <gmock/gmock.h>

#include "support/diagnostic_text.h"
#include "support/files.h"
#include "tests/lexer/lexed.h"

namespace duet {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

// Each token as its value, if it has one, or else as its spelling.
std::string shown(const Lexed& lexed) {
  const TokenStream& stream = lexed.stream;
  std::string text;
  for (const Token& token : stream.tokens) {
    switch (token.kind) {
      case TokenKind::EndOfFile: return text.substr(0, text.size() - 1);
      case TokenKind::Identifier:
        text += fmt::format("<{}>", lexed.names.text(Name{token.value}));
        break;
      case TokenKind::Integer: text += std::to_string(stream.integers[token.value].bits); break;
      case TokenKind::Real: text += fmt::format("{:e}", stream.reals[token.value]); break;
      case TokenKind::String: text += fmt::format("\"{}\"", stream.strings[token.value]); break;
      default: text += spelling(token.kind);
    }
    text += ' ';
  }
  return "no end of file";
}

TEST(Lexer, ReadsCorrectText) {
  const std::pair<const char*, const char*> cases[] = {
      {"BeGiN Total_1 _x beginning", "begin <total_1> <_x> <beginning>"},
      {"result is class try out", "<result> <is> <class> <try> out"},
      {"1..5", "1 .. 5"},
      {"a(.1.)", "<a> [ 1 ]"},
      {"1.5 1e-3 2E+2 3.", "1.500000e+00 1.000000e-03 2.000000e+02 3.000000e+00"},
      {"1else 2e", "1 else 2 <e>"},
      {"$fF, &17, %101", "255 , 15 , 5"},
      {"18446744073709551615 18446744073709551616", "18446744073709551615 1.844674e+19"},
      {"'it''s' '' ''''", "\"it's\" \"\" \"'\""},
      {"'a'#9#$41'b' #233", "\"a\tAb\" \"\xE9\""},
      {"'{ not a comment }'", "\"{ not a comment }\""},
      {"<=<>>=:=+=-=*=/=**^@", "<= <> >= := += -= *= /= ** ^ @"},
      {"a << b >> c", "<a> shl <b> shr <c>"},
      {"a { b } c (* d *) e // f\ng", "<a> <c> <e> <g>"},
      {"a { { } } b (* (* *) *) c", "<a> <b> <c>"},
      {"a { *) } b (* } *) c (**) d", "<a> <b> <c> <d>"},
      {"a\u00A0:=\u00A0'b\u00A0c'", "<a> := \"b c\""},
      {"a := 'b\u00A0c'", "<a> := \"b\u00A0c\""},
      {"end. anything \" at all", "end ."},
      {"{$ifdef X} a {$else} b {$endif}", "<b>"},
      {"{$define x}{$IFDEF X} a {$ifndef x} b {$else} c {$endif} {$else} d {$endif}", "<a> <c>"},
      {"{$ifdef X} '{' ? {$ifdef fpc} a {$else} b {$endif} {$endif} c", "<c>"},
      {"{$apptype console}{$mode objfpc}{$N+} a", "<a>"},
  };
  for (const auto& [text, tokens] : cases) {
    const Lexed lexed(text);
    EXPECT_EQ(shown(lexed), tokens) << text;
    EXPECT_THAT(lexed.reports(), IsEmpty()) << text;
  }
}

TEST(Lexer, ReportsAMistakeOnceAndGivesTheTokenThatWasMeant) {
  const std::tuple<const char*, const char*, const char*> cases[] = {
      {"a == b", "<a> = <b>", "1:3 foreign-syntax"},
      {"a != b", "<a> <> <b>", "1:3 foreign-syntax"},
      {"a && b", "<a> and <b>", "1:3 foreign-syntax"},
      {"a || b", "<a> or <b>", "1:3 foreign-syntax"},
      {"a %10", "<a> mod 10", "1:3 foreign-syntax"},
      {"a =< b", "<a> <= <b>", "1:3 foreign-syntax"},
      {"a – b", "<a> - <b>", "1:3 foreign-syntax"},
      {"a /* b */ c", "<a> <c>", "1:3 foreign-syntax"},
      {"(\"it's\")", "( \"it's\" )", "1:2 wrong-quotes"},
      {"(‘a b’)", "( \"a b\" )", "1:2 wrong-quotes"},
      {"(“a”)", "( \"a\" )", "1:2 wrong-quotes"},
      {"('it's late')", "( \"it's late\" )", "1:5 apostrophe-in-string"},
      {"('abc);\nx", "( \"abc\" ) ; <x>", "1:2 unclosed-string"},
      {"a { b", "<a>", "1:3 unclosed-comment"},
      {"a ? b", "<a> <b>", "1:3 stray-character"},
      {"ação ação", "<ação> <ação>", "1:1 stray-character"},
      {"1e999", "1.000000e+00", "1:1 bad-number"},
      {"#99999999", "\"?\"", "1:1 bad-number"},
      {"a {$endif}", "<a>", "1:3 bad-directive"},
      {"a {$ifdef b} c", "<a>", "1:3 bad-directive"},
      {"a {$link b}", "<a>", "1:3 ignored-directive"},
      {"{\xE0\xE1\xE2} '\xE4\xE0' '\xED\xE5\xF2'", "\"да\" \"нет\"", "1:7 guessed-encoding"},
  };
  for (const auto& [text, tokens, report] : cases) {
    const Lexed lexed(text);
    EXPECT_EQ(shown(lexed), tokens) << text;
    EXPECT_THAT(lexed.reports(), ElementsAre(report)) << text;
  }
}

TEST(Lexer, SpansCoverExactlyTheTokens) {
  const Lexed lexed(" X:={é}'é'#10\n1..2 ");
  std::vector<std::string_view> texts;
  texts.reserve(lexed.stream.tokens.size());
  for (const Token& token : lexed.stream.tokens) texts.push_back(lexed.sources.text(token.span));
  EXPECT_THAT(texts, ElementsAre("X", ":=", "'é'#10", "1", "..", "2", ""));
}

TEST(Lexer, FollowsTheStandardInIsoMode) {
  EXPECT_EQ(shown(Lexed("a { { *) b (* } p@ xor otherwise", kIso7185)),
            "<a> <b> <p> ^ <xor> <otherwise>");
  EXPECT_FALSE(Lexed("{$mode iso} a").stream.dialect.extensions);
  for (const char* text : {"a_b", "// a", "''", "#13", "$FF", "1.", "1div", "end. a"}) {
    EXPECT_THAT(Lexed(text, kIso7185).reports(), ElementsAre(testing::EndsWith("extension")))
        << text;
  }
}

TEST(Lexer, RecordsWhereSwitchesChange) {
  const Lexed lexed("a {$R-,Q-} b {$rangechecks on}{$H+}{$I-}{$B+} c");
  const auto at = [&](int token) {
    const Switches s = lexed.stream.switches.at(lexed.stream.tokens[token].span.begin);
    return fmt::format("{:d}{:d}{:d}{:d}{:d}", s.range_checks, s.overflow_checks, s.io_checks,
                       s.long_strings, s.full_booleans);
  };
  EXPECT_EQ(at(0), "11100");
  EXPECT_EQ(at(1), "00100");
  EXPECT_EQ(at(2), "10011");
}

TEST(Lexer, IncludesFilesAndNamesThemInErrors) {
  const TemporaryFolder folder;
  write_file(folder.file("my part.inc"), "b {$R-} {$I INNER}");
  write_file(folder.file("inner.inc"), "\r\nc ?");
  const Lexed lexed("a {$I 'my part.inc'} d", kFreePascal, folder.file("main.pas"));
  EXPECT_EQ(shown(lexed), "<a> <b> <c> <d>");
  ASSERT_THAT(lexed.reports(), ElementsAre("2:3 stray-character"));
  EXPECT_EQ(lexed.sources.file_at(lexed.diagnostics.all()[0].span.begin).path,
            folder.file("inner.inc"));
  EXPECT_FALSE(lexed.stream.switches.at(lexed.stream.tokens[3].span.begin).range_checks);
}

TEST(Lexer, ShowsAMistakeOnceInAFileThatIsIncludedTwice) {
  const TemporaryFolder folder;
  write_file(folder.file("a.inc"), "?");
  const Lexed lexed("{$I a.inc} {$I a.inc}", kFreePascal, folder.file("main.pas"));
  EXPECT_EQ(to_text(lexed.diagnostics, lexed.sources, Colour::Off),
            to_text(lexed.diagnostics.all().at(0), lexed.sources, Colour::Off));
}

TEST(Lexer, RefusesACycleOfIncludesAndAMissingFile) {
  const TemporaryFolder folder;
  write_file(folder.file("a.inc"), "{$I b.inc}");
  write_file(folder.file("b.inc"), "\n{$I a.inc}");
  const Lexed cycle("{$I a.inc} x", kFreePascal, folder.file("main.pas"));
  ASSERT_THAT(cycle.reports(), ElementsAre("2:1 bad-include"));
  EXPECT_THAT(cycle.diagnostics.all()[0].message, testing::HasSubstr("cycle"));
  EXPECT_THAT(Lexed("{$I c.inc}", kFreePascal, folder.file("main.pas")).reports(),
              ElementsAre("1:1 bad-include"));
}

}  // namespace
}  // namespace duet
