// What each parser says of wrong programs. tests/cases/mistakes has whole programs.
#include "ast/shape.h"
#include "parser/recovery/expectation.h"
#include "tests/parser/parsed.h"

namespace duet::parser {
namespace {

using testing::ElementsAre;
using testing::ElementsAreArray;
using testing::IsEmpty;

// A `§` marks where the one diagnostic must point.
struct Mistake {
  std::string text;
  std::string_view code;
  std::string_view words;  // a part of the message or of its help
};

void expect_only(Strategy strategy, Mistake mistake, Dialect dialect = kFreePascal) {
  SCOPED_TRACE(mistake.text);
  const std::size_t place = mistake.text.find("§");
  const Parsed parsed(strategy, mistake.text.erase(place, std::string_view("§").size()), dialect);
  const Location at = parsed.sources.locate(place);
  ASSERT_THAT(parsed.reports(),
              ElementsAre(fmt::format("{}:{} {}", at.line, at.column, mistake.code)));
  const Diagnostic& only = parsed.diagnostics.all()[0];
  EXPECT_THAT(only.message + '\n' + only.help, testing::HasSubstr(mistake.words));
}

TEST_P(EachParser, NamesAMistakeInAStatement) {
  const Mistake mistakes[] = {
      {"a := 1§\n  b := 2", "missing-semicolon", "after '1'"},
      {"a := 1§ b := 2", "missing-semicolon", ""},
      {"p(1)§ q(2)", "missing-semicolon", ""},
      {"case n of\n  1: a§\n  2: b\n  end", "missing-semicolon", ""},
      {"if a then b§; else c", "semicolon-before-else", "a ';' cannot come before 'else'"},
      {"if a then begin\n  if b then c§;\n  else d;\n  e\n  end", "semicolon-before-else", ""},
      {"if a then\n    b;\n    c\n  §else d", "unmatched-else", ""},
      {"if a§; then b", "stray-semicolon", "before 'then'"},
      {"a[i] §= 1", "equals-for-assign", ""},
      {"if a then b §= 1\n  else b := 2", "equals-for-assign", ""},
      {"a §: = 1", "equals-for-assign", "no space"},
      {"a §=: 1", "equals-for-assign", ""},
      {"for i §= 1 to 2 do p", "equals-for-assign", ""},
      {"if a §:= 1 then p", "assign-for-equals", ""},
      {"repeat p until (a §:= 1)", "assign-for-equals", ""},
      {"if a §> = 1 then p", "wrong-punctuation", "'>='"},
      {"p(1§; 2)", "wrong-punctuation", ""},
      {"a := 3§,14", "wrong-punctuation", "point"},
      {"p^§next := nil", "wrong-punctuation", "'.'"},
      {"p('a'§ 1)", "missing-operator", "','"},
      {"a := 2§(b + c)", "missing-operator", ""},
      {"a := b +§\n  c := 1", "unexpected-token", "an expression after '+'"},
      {"a := §;", "unexpected-token", "expected an expression, but found ';'"},
      {"a := §.5", "bad-number", ""},
      {"p(q(1)§;\n  r(2)", "unclosed-bracket", "')'"},
      {"p(1§\n  r(2)", "unclosed-bracket", ""},
      {"if (a > b§ then p", "unclosed-bracket", ""},
      {"p(a[1§)", "unclosed-bracket", "']'"},
      {"writeln§ 'a'", "unclosed-bracket", "brackets"},
      {"p(1)§)", "unmatched-bracket", ""},
      {"a[1§) := 2", "unmatched-bracket", "does not match"},
      {"if a§\n  p", "missing-keyword", "'then'"},
      {"while a§ begin p end", "missing-keyword", "'do'"},
      {"while a §then p", "missing-keyword", "'while' goes with 'do'"},
      {"case a§\n  1: p end", "missing-keyword", "'of'"},
      {"for i := 1§..9 do p", "missing-keyword", "'to'"},
      {"if a then p else§ (b > 1) then q", "missing-keyword", "no condition"},
      {"§whlie a do p", "misspelt-keyword", "'while'"},
      {"§whille (a > 1) do p", "misspelt-keyword", "'while'"},
      {"if a §than p", "misspelt-keyword", "'then'"},
      {"if a then §begn p; q end", "misspelt-keyword", "'begin'"},
      {"if a then begin\n    p;\n  §edn;\n  q", "misspelt-keyword", "'end'"},
      {"repeat\n    p;\n  §untill (a);\n  q", "misspelt-keyword", "'until'"},
      {"repeat\n    p\n  §untill a = 0;\n  q", "misspelt-keyword", "'until'"},
      {"while a §od\n  begin\n    p\n  end;\n  q", "misspelt-keyword", "'do'"},
      {"§fi a = 1 then p else q", "misspelt-keyword", "'if'"},
      {"if a then begin p; §ned;\n  q", "misspelt-keyword", "'end'"},
      {"if a then p\n  §esle q", "misspelt-keyword", "'else'"},
      {"if (a > 1) §orr (b > 1) then p", "misspelt-keyword", "'or'"},
      {"if §nto a then p", "misspelt-keyword", "'not'"},
      {"for i := 9 §dowto 1 do p", "misspelt-keyword", "'downto'"},
      {"a := 1§\n  inc (b)", "missing-semicolon", ""},
      {"write§:('a', b)", "wrong-punctuation", "between 'write' and its arguments"},
      {"if a then write§;(b:4)", "wrong-punctuation", "its arguments"},
      {"write§.('a')", "wrong-punctuation", "its arguments"},
      {"write§,('a')", "wrong-punctuation", "its arguments"},
      {"a := sqr§:(b)", "wrong-punctuation", "its arguments"},
      {"p(§'1) one;\n  it's {two} \"2\" ''|''\n\n  end. (* say 'a'\n  3) (three)', a, 'b');\n  q",
       "unclosed-string", "next line"},
      {"if a = §'one\n  two' then p else q", "unclosed-string", "next line"},
      {"p('It§'s\n  late!');\n  q", "apostrophe-in-string", ""},
      {"if a then\n    p(§'one)\n  else\n    p('two')", "unclosed-string", "no closing"},
      {"if a then begin p(§'one) end; { a note }\n  q", "unclosed-string", "no closing"},
      {"case a of\n    §'a: begin\n      b := 1;\n      c := 2\n    end\n  end", "unclosed-string",
       "no closing"},
      {"p(Olá! 50% of the end? §', a);\n  q", "unclosed-string", "no opening"},
      {"§# it's a note, & more!\n  p; # another", "stray-character", "//"},
      {"p(§\"one |\n  | two\");\n  q", "wrong-quotes", "single quotes"},
      {"for i := 9 §down to 1 do p", "misspelt-keyword", "'downto'"},
      {"§return a + 1", "foreign-syntax", "'return'"},
      {"if a then p §elseif b then q else r", "foreign-syntax", "'elseif'"},
      {"i§++", "foreign-syntax", "'++'"},
      {"i §<- 1", "foreign-syntax", "':='"},
      {"p; §-- a note", "foreign-syntax", "comment"},
      {"if (a > 1) and §< 5 then p", "foreign-syntax", "both sides"},
      {"if a then begin p end §if;\n  q", "foreign-syntax", "'end'"},
      {"p('It§'s ', a, ' o'clock')", "apostrophe-in-string", ""},
      {"case a of\n    1: p;\n       §b := 1;\n    2: q\n  end", "missing-begin", "arm"},
      {"p;\n  §procedure q;\n  begin\n  end;\n  q", "misplaced-declaration", ""},
      {"a := b§^2", "foreign-syntax", "power"},
      {"for §(i := 1 to 2) do p", "foreign-syntax", "brackets"},
      {"for i := 1 to 9 §step 2 do p", "foreign-syntax", "'step'"},
      {"if a §not in b then p", "foreign-syntax", ""},
      {"if (a §== b) then p", "foreign-syntax", ""},
      {"p(§'a, b);\n  q", "unclosed-string", ""},
      {"p; §{ q", "unclosed-comment", ""},
      {"p;\n  §var a: integer;\n  a := 1", "misplaced-declaration", ""},
      {"p;\n  §until a", "missing-begin", "'repeat'"},
      {"§repeat\n    p;\n  q", "missing-end", "'until'"},
      {"§repeat\n    p\n  q", "missing-end", "'until'"},
      {"while a do §begin\n    p\n  q", "missing-end", "'begin'"},
      {"§case a of\n    1: p;\n  q(1);\n  r", "missing-end", "'case'"},
      {"case a of\n    1: §begin\n      p;\n    'b': q\n  end", "missing-end", "'begin'"},
      {"if a then\n  §begin\n    p;\n  else\n    q", "missing-end", ""},
      {"if a then§\n    p;\n    q\n  end\n  else\n    r", "missing-begin", "'then'"},
      {"for §(i = 0; i < 9; i++)\n    p(i);\n  q", "foreign-syntax", "brackets"},
      {"§do\n    p;\n  while a;\n  q", "foreign-syntax", "'repeat"},
      {"§do\n  begin\n    p\n  end\n  while a;\n  q", "foreign-syntax", "'repeat"},
      {"repeat\n    p;\n  §while a;\n  q", "foreign-syntax", "'until'"},
      {"if a then\n    p;\n  end §if;\n  q", "foreign-syntax", "'end'"},
      {"if (a > 1) and (§< 5) then p", "foreign-syntax", "both sides"},
      {"a := b * 10§%;\n  q", "foreign-syntax", "percentages"},
      {"p(§'one\n    two');\n  q", "unclosed-string", "next line"},
      {"if a §< > 1 then p", "wrong-punctuation", "'<>'"},
      {"if a > 2§,5 then p", "wrong-punctuation", "point"},
      {"a[i]§name := b", "wrong-punctuation", "'.'"},
      {"if a then p else §do q", "unexpected-token", "takes no 'do'"},
      {"case a of 1: p; else§: q end", "unexpected-token", "takes no ':'"},
      {"§write ln(a)", "unexpected-token", "one word"},
      {"writeln(Hello§ world)", "missing-operator", "between quotes"},
      {"if a then\n  begin\n    p;\n  §else\n    q\n  end", "unmatched-else", "with 'end'"},
      {"case a of\n  §begin\n    1: p\n  end", "unexpected-token", "no 'begin'"},
      {"case a of\n    §< 5: p;\n    >= 5: q\n  end", "unexpected-token", "use 'if'"},
      {"case a of\n    §case 1: p\n  end", "unexpected-token", "value alone"},
      {"case a of 1 §to 5: p end", "unexpected-token", "two dots"},
      {"case a of +§: p end", "unexpected-token", "quotes"},
      {"a := b §:= 0", "unexpected-token", "one variable"},
      {"a§, b := 0", "unexpected-token", "of its own"},
      {"a §+ b := c", "unexpected-token", "on the left"},
      {"5 §:= c", "unexpected-token", "on the left"},
      {"if a then p(1) §and p(2)", "unexpected-token", "joins conditions"},
      {"for a§[1] := 1 to 2 do p", "unexpected-token", "plain variable"},
      {"for i in 1§..9 do p", "unexpected-token", "1 to 10"},
      {"if a in 1§..9 then p", "unexpected-token", "[1..10]"},
      {"if a in (1§, 2) then p", "unexpected-token", "square brackets"},
      {"a := b§:0:2", "unexpected-token", "inside 'write'"},
      {"a := b §: 2", "unexpected-token", "to divide"},
      {"a := §mod(b, 2)", "unexpected-token", "between their operands"},
      {"p§->next := nil", "unexpected-token", "'^.'"},
      {"a : a §+ 1", "unexpected-token", "':='"},
      {"a := s[1§..3]", "unexpected-token", "'copy'"},
      {"a: §array[1..2] of char;\n  p", "unexpected-token", "under 'var'"},
      {"readln §a", "unexpected-token", "in brackets"},
      {"p(a[1]§])", "unmatched-bracket", "no '['"},
      {"p(§var a)", "unexpected-token", "not in a call"},
      {"§try p except q end", "not-supported", "exceptions"},
      {"if a §is b then p", "not-supported", "classes"},
      {"if a then§;\n  p", "empty-body", "'then'"},
      {"while a do§;\n  begin p end", "empty-body", "'do'"},
      {"if a then p else§;\n    q", "empty-body", "'else'"},
      {"while a do\n    p;\n    §q", "misleading-indentation", "'do'"},
      {"while a do\n    if b then\n      p\n    else\n      q;\n      §r", "misleading-indentation",
       "'else'"},
      {"if a then\n    while b do\n      if c then p\n  §else q", "dangling-else", ""},
      {"case a of\n    1:\n      if b then p;\n      §else q\n  end", "dangling-else", "'case'"},
  };
  for (Mistake mistake : mistakes) {
    mistake.text = "begin\n  " + mistake.text + "\nend.";
    expect_only(GetParam(), mistake);
  }
}

TEST_P(EachParser, NamesAMistakeInADeclaration) {
  const Mistake mistakes[] = {
      {"program p§", "missing-semicolon", ""},
      {"program my §first;", "unexpected-token", "one word"},
      {"var a: integer§\n  b: real;", "missing-semicolon", ""},
      {"type t = record a: integer§\n  b: real end;", "missing-semicolon", ""},
      {"var a: integer;§;", "stray-semicolon", ""},
      {"procedure p(a: integer§;); begin end;", "stray-semicolon", ""},
      {"§var", "unexpected-token", "nothing is declared"},
      {"var §2nd: char;", "unexpected-token", "digit"},
      {"procedure p(a: t)§: t; begin end;", "unexpected-token", "no result"},
      {"var a: array[1§...5] of t;", "foreign-syntax", "two dots"},
      {"var a: array§(1..5) of t;", "foreign-syntax", "square"},
      {"var a§;", "unexpected-token", "without a type"},
      {"var a §= integer;", "wrong-punctuation", "':'"},
      {"var a§ b: integer;", "wrong-punctuation", "','"},
      {"var integer§ a;", "wrong-punctuation", "':'"},
      {"type t§: record a: integer end;", "wrong-punctuation", "'='"},
      {"procedure p(a: integer§, b: real); begin end;", "wrong-punctuation", "parameters"},
      {"const a §:= 1;", "assign-for-equals", ""},
      {"var a: integer §:= 1;", "assign-for-equals", ""},
      {"var a §:= 1;", "misplaced-statement", ""},
      {"procedure p(a: integer§;\nvar b: real;\nbegin end;", "unclosed-bracket", ""},
      {"var a: array[1..2]§ integer;", "missing-keyword", "'of'"},
      {"program p;\n§a, b: integer;\nc: real;", "missing-keyword", "'var'"},
      {"const a = 1;\n§b: integer;", "missing-keyword", "'var'"},
      {"type t = char;\n§b: t;\nc: t;", "missing-keyword", "'var'"},
      {"§progam p;", "misspelt-keyword", "'program'"},
      {"var a: integer;\n§procedur p;\nbegin\nend;", "misspelt-keyword", "'procedure'"},
      {"type t = §sett of char;", "misspelt-keyword", "'set'"},
      {"type t = §packd array[1..2] of char;", "misspelt-keyword", "'packed'"},
      {"procedure p(§vra a: char); begin end;", "misspelt-keyword", "'var'"},
      {"procedure p; §foward;", "misspelt-keyword", "'forward'"},
      {"const a = 1;\n§vr\n  b: char;\n  c: char;", "misspelt-keyword", "'var'"},
      {"const a = §'one;\n  b = two\n  three';\n  c = 1;", "unclosed-string", "next line"},
      {"var a: §arary[1..2] of char;", "misspelt-keyword", "'array'"},
      {"type t = §recrod\n  a: char;\n  b: char\nend;", "misspelt-keyword", "'record'"},
      {"var a: char;\n  §type: char;\n  b: char;", "keyword-as-name", "'type'"},
      {"type t = record §label: char end;", "keyword-as-name", ""},
      {"procedure p(from, §to: char);\nbegin\n  writeln(to);\n  to := 'a'\nend;", "keyword-as-name",
       ""},
      {"procedure §set(a: char); begin end;", "keyword-as-name", ""},
      {"var a: char;\n§uses crt;", "misplaced-declaration", ""},
      {"type\n  t = §record\n    a: char\n  u = char;", "missing-end", "'record'"},
      {"type\n  t = §record\n    a: char;\n  u = char;", "missing-end", "'record'"},
      {"type t = §record\n  a: char;\nvar b: t;", "missing-end", "'record'"},
      {"procedure p;\n§begin\n  q;\nprocedure r;\nbegin\nend;", "missing-end", ""},
      {"procedure p;\n§begin\n  q;", "missing-end", ""},
      {"procedure p;\nvar a: char;\n  §a := 'a';\n  q\nend;", "missing-begin", "first statement"},
      {"procedure p;\nbegin\n  while a do§\n    q;\n  end;\n  r(1)\nend;", "missing-begin", "'do'"},
      {"procedure p;\nbegin\nend;\n§end;", "missing-begin", ""},
      {"procedure p;\nbegin\nend§.", "program-end", ""},
      {"uses crt§; math;", "wrong-punctuation", "units"},
      {"function f(a: t)§; t;\nbegin\nend;", "wrong-punctuation", "result"},
      {"var a: integer§, b: real;", "wrong-punctuation", "declarations"},
      {"const o: t = (x: 1§, y: 2);", "wrong-punctuation", "fields"},
      {"var§: a: char;", "unexpected-token", "takes no ':'"},
      {"var a §= 5;", "misplaced-statement", "with its type"},
      {"type t = record\n§begin\n  a: char\nend;", "unexpected-token", "takes no 'begin'"},
      {"type t = record\n  §var a: char\nend;", "unexpected-token", "directly"},
      {"§record t\n  a: char;\nend;", "unexpected-token", "under 'type'"},
      {"type t = ('a'§, 'b');", "unexpected-token", "enumeration"},
      {"const a = (1§, 2);", "unexpected-token", "needs a type"},
      {"var a§[1..9]: char;", "unexpected-token", "array[1..10]"},
      {"var a: array[1§:9] of char;", "unexpected-token", "two dots"},
      {"var a: array[1..9]§[1..9] of char;", "unexpected-token", "two indices"},
      {"var a: string[1§..9];", "unexpected-token", "string[20]"},
      {"procedure p(a, b§); begin end;", "unexpected-token", "needs a type"},
      {"procedure p(a, §var b: t); begin end;", "unexpected-token", "group"},
      {"§unit u;\ninterface", "not-supported", "units"},
      {"type t = §class(u)\n  a: char; end;", "not-supported", "classes"},
      {"type t = §object a: char; end;", "not-supported", "objects"},
      {"type §generic t<u> = record end;", "not-supported", "generics"},
      {"procedure p; §overload; begin end;", "not-supported", "overloaded"},
      {"procedure t§.p; begin end;", "not-supported", "methods"},
      {"procedure p(var §a); begin end;", "not-supported", "untyped parameters"},
      {"procedure p(a: char §= 'a'); begin end;", "not-supported", "default values"},
      {"procedure p(a: array of §const); begin end;", "not-supported", "array of const"},
      {"var f: §file;", "not-supported", "untyped files"},
      {"type t = (a §= 1, b);", "not-supported", "enumerations"},
  };
  for (Mistake mistake : mistakes) {
    mistake.text += "\nbegin\nend.";
    expect_only(GetParam(), mistake);
  }
}

TEST_P(EachParser, NamesTheConstructThatWasExpected) {
  const std::pair<std::string, std::string_view> cases[] = {
      {"begin a := ; end.", "an expression"},
      {"begin p(, 1) end.", "an expression or ')'"},
      {"begin p; 'a' end.", "a statement"},
      {"begin if a , then p end.", "an operator or 'then'"},
      {"var a: ; begin end.", "a type"},
      {"var 1; begin end.", "a name"},
      {"program p; + begin end.", "a declaration or 'begin'"},
      {"procedure p(1); begin end; begin end.", "a parameter or ')'"},
      {"begin goto + end.", "a label"},
  };
  for (const auto& [text, words] : cases) {
    const Parsed parsed(GetParam(), text);
    ASSERT_FALSE(parsed.outcome.recoveries.empty()) << text;
    EXPECT_EQ(describe_expected(parsed.outcome.recoveries[0].expected), words) << text;
  }
}

TEST_P(EachParser, TellsTwoMistakesOfOneKindApart) {
  for (const char* mistake : {"p('one);", "p(one');", "repeat p untill a = 0;"}) {
    const Parsed parsed(GetParam(), fmt::format("begin\n  {0}\n  q('two');\n  {0}\nend.", mistake));
    EXPECT_THAT(parsed.reports(), ElementsAre(testing::StartsWith("2:"), testing::StartsWith("4:")))
        << mistake;
  }
}

TEST(Diagnostics, KeepsOneOfTwoThatAreTheSame) {
  Diagnostics diagnostics;
  diagnostics.report(Code::BadType, {3, 5}, "one");
  diagnostics.report(Code::BadType, {3, 5}, "one");
  EXPECT_EQ(diagnostics.error_count(), 1U);
  diagnostics.report(Code::BadType, {3, 5}, "two");
  diagnostics.report(Code::BadType, {6, 8}, "one");
  EXPECT_EQ(diagnostics.all().size(), 3U);
}

TEST_P(EachParser, NamesAMistakeAtTheEnd) {
  expect_only(GetParam(), {"§", "program-end", "no program"});
  expect_only(GetParam(), {"program p; begin end§", "program-end", "'.'"});
  expect_only(GetParam(), {"program p; begin end§;", "program-end", "'.'"});
  expect_only(GetParam(), {"procedure p; begin end;§", "program-end", "no main block"});
  expect_only(GetParam(), {"program p;\n§begin\n  q;", "missing-end", ""});
}

TEST_P(EachParser, BlamesAMalformedNameOnlyWhereItIsDeclared) {
  const std::string uses = "\nbegin\n  readln({0});\n  writeln;\n  {0} := 1\nend.";
  const auto with_uses = [&](const std::string& declaration, std::string_view name) {
    return declaration + fmt::format(fmt::runtime(uses), name);
  };
  expect_only(GetParam(), {with_uses("var my§ age: byte;", "my age"), "wrong-punctuation", "'_'"});
  expect_only(GetParam(), {with_uses("var my§-age: byte;", "my-age"), "unexpected-token", "'_'"});
  expect_only(GetParam(), {with_uses("var §2nd: byte;", "2nd"), "unexpected-token", "digit"});
}

TEST_P(EachParser, RefusesExtensionWordsByNameInIsoMode) {
  expect_only(GetParam(), {"program p; §uses crt; begin end.", "extension", "'uses'"}, kIso7185);
  expect_only(GetParam(), {"begin a := b §xor c end.", "extension", "'xor'"}, kIso7185);
  expect_only(GetParam(),
              {"begin case a of 1: p; §otherwise q end end.", "extension", "'otherwise'"},
              kIso7185);
  expect_only(GetParam(),
              {"begin case a of 1: p §otherwise q end end.", "extension", "'otherwise'"}, kIso7185);
}

TEST_P(EachParser, DoesNotWarnOfHonestLayouts) {
  for (const std::string text : {
           "while not keypressed do;\n  p",
           "if a then\n  p;\n  q",
           "if a then\n\tp;\n    q",
           "if a then p; q",
           "if a then\n    if b then p\n    else q",
           "if a then if b then p\n  else q",
           "if a then\n  if b then p\n  else q",
           "if a then\n    begin p end;\n    q",
           "case a of\n    1: if b then p;\n    else q\n  end",
           "result := class + try; is(out)",
       }) {
    EXPECT_THAT(Parsed(GetParam(), "begin\n  " + text + "\nend.").reports(), IsEmpty()) << text;
  }
}

TEST_P(EachParser, ReportsIndependentMistakesInOneRun) {
  const Parsed parsed(GetParam(), R"(program Several
var a: integer
    b = real;
procedure First(n: integer);
begin
  a = n;
  if a > 1
    writeln(a * );
  writeln(sqr(a);
  while a == 0 do
    a := 2 a;
  if a < 0 then a := 0;
  else a := 1
end;
begin
  for a := 1 to 3 do
    First(a +);
  writeln("done")
end;)");
  EXPECT_THAT(
      parsed.reports(),
      ElementsAreArray({"1:16 missing-semicolon", "2:15 missing-semicolon", "3:7 wrong-punctuation",
                        "6:5 equals-for-assign", "7:11 missing-keyword", "8:17 unexpected-token",
                        "9:17 unclosed-bracket", "10:11 foreign-syntax", "11:11 missing-operator",
                        "12:23 semicolon-before-else", "17:14 unexpected-token",
                        "18:11 wrong-quotes", "19:4 program-end"}));
  EXPECT_EQ(parsed.outcome.tree, nullptr);
}

TEST_P(EachParser, GivesTheIntendedTreeWhenEveryErrorHasAFixIt) {
  const Parsed wrong(GetParam(), "begin\n a = 1\n b := 2;\n if a\n p;\n else q\nend.");
  const Parsed right(GetParam(), "begin a := 1; b := 2; if a then p else q end.");
  EXPECT_EQ(wrong.diagnostics.error_count(), 4U);
  ASSERT_NE(wrong.outcome.tree, nullptr);
  EXPECT_FALSE(wrong.outcome.accepted());
  EXPECT_EQ(ast::to_brackets(*wrong.outcome.tree, wrong.names),
            ast::to_brackets(*right.outcome.tree, right.names));
}

// Descent skips ahead to a token that it can use. LALR finds the least edit, even a little way
// back.
TEST(Recovery, EachParserKeepsToItsTradition) {
  const char* text = "begin a := b * (c + d]; e := 1 2 3 4 5 6; f end.";
  const Parsed descent(Strategy::Descent, text);
  const Parsed lalr(Strategy::Lalr, text);
  ASSERT_EQ(descent.outcome.recoveries.size(), 2U);
  ASSERT_EQ(lalr.outcome.recoveries.size(), 2U);
  EXPECT_EQ(descent.outcome.recoveries[1].edit.removed, 5U);
  EXPECT_EQ(lalr.outcome.recoveries[0].edit.removed, 1U);
  EXPECT_THAT(lalr.outcome.recoveries[0].edit.inserted, ElementsAre(TokenKind::RightParen));

  const Parsed back(Strategy::Lalr, "begin a; b > 1 then c else d end.");
  ASSERT_EQ(back.outcome.recoveries.size(), 1U);
  EXPECT_EQ(back.outcome.recoveries[0].edit.at + 1, back.outcome.recoveries[0].token);
  EXPECT_THAT(back.outcome.recoveries[0].edit.inserted, ElementsAre(TokenKind::If));
}

}  // namespace
}  // namespace duet::parser
