"""`duet grammar generate --yacc` against Bison: what their parsers do, action by action."""

import itertools
import os
import random
import re
import sys
import tempfile
from pathlib import Path

from workbench import DUET, HOSTILE, Case, grammar, run

# Every action, every call of the lexer and every error leaves a mark, so that their order is compared.
STATEMENTS = r"""
%{
#include <stdio.h>
#define YYSTYPE double
int yylex(void);
static void yyerror(int *count, const char *message);
%}
%locations
%define parse.error verbose
%parse-param {int *count}
%term NUMBER 300 STOP
%binary '<'
%left '+'
%left '/'
%%
list : %empty | list statement ;
statement
  : sum ';'                       { int result = ++*count; printf("[%d=%g@%d-%d]", result, $1, @$.first_column, @$.last_column); }
  | '{' { $$ = 7; } list '}'      { printf("[block %g]", $2); }
  | '{' '!' YYerror '}'           { printf("[skipped %d]", YYRECOVERING()); }
  | error ';'                     { printf("[ok]"); yyerrok; }
  | '!' error                     { printf("[clear]"); yyclearin; }
  | 'i' statement | 'i' statement 'e' statement { printf("[else]"); }
  | STOP                          { YYACCEPT; }
  | STOP STOP                     { YYABORT; }
  ;
sum : NUMBER | '(' sum ')' { $$ = $2; } | sum '+' sum { $$ = $1 + $3; } | sum '<' sum { $$ = $1 < $3; }
    | sum '/' sum { if ($3 == 0) YYERROR; $$ = $1 / $3; } ;
%%
int yylex(void) {
  const int c = getchar();
  putchar('.');
  yylloc.first_column = ++yylloc.last_column;
  if (c == '\n') { ungetc(c, stdin); return 0; }
  if (c >= '0' && c <= '9') { yylval = c - '0'; return 300; }
  return c == 's' ? STOP : c == '?' ? YYerror : c;
}
static void yyerror(int *count, const char *message) { printf("<%d %s>", *count, message); }
int main(void) {
  int c, count = 0;
  while ((c = getchar()) != EOF) {
    ungetc(c, stdin);
    yynerrs = 0;
    c = yyparse(&count);
    printf(" %d %d\n", c, yynerrs);
    while (getchar() != '\n') continue;
  }
  return 0;
}
"""


# Destructors, printers and names, with tokens that Bison numbers in an order of its own.
TRACED = r"""
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message);
%}
%union Value { int n; }
%type <n> term sum '*'
%left LOW '+' "times"
%token <n> A B "bee b" C "it's" D "a\\b"
%token LOW TIMES "times" BIG 300 NEXT
%nonassoc '<'
%initial-action { @$.last_column = 7; $<n>$ = 0; }
%destructor { fprintf(stderr, "~%d\n", $$); } <n>
%destructor { fprintf(stderr, "~ at %d\n", @$.first_column); } <> "bee b"
%printer { fprintf(yyo, "%d", $$); } <*>
%%
list : %empty | list sum ';' | list error ';' | list '{' error { yyerrok; yyclearin; } ;
unused : A ;
sum : term | sum '+' term | sum '<' sum
    | '(' { $<n>$ = 1; } sum {} ')' { $$ = $<n>2; }
    | '*' term                      { if ($2 % 2) YYERROR; if ($2 % 4) YYABORT; } ;
term : A | B | C D '\n' '\x41' "long" ;
%%
static int column;
int yylex(void) {
  const int c = getchar();
  yylval.n = yylloc.first_column = ++column;
  yylloc.last_column = column + column % 3;
  yylloc.last_line = 1 + (column % 5 == 0);
  if (c == '\n') { ungetc(c, stdin); return 0; }
  return c == 'a' ? A : c == 'b' ? B : c == 'c' ? C : c == '?' ? YYerror : c;
}
void yyerror(const char *message) { fprintf(stderr, "<%s>\n", message); }
int main(void) {
  int c;
  enum yytokentype last = YYUNDEF;
  union Value *value = &yylval;
  for (c = 0; c < YYNTOKENS + YYNNTS; ++c) fprintf(stderr, "%s\n", yysymbol_name((yysymbol_kind_t)c));
  fprintf(stderr, "%d %d %d %d %d %d\n", last, LOW, TIMES, NEXT, YYTRANSLATE(C), value->n);
  for (yydebug = 1; (c = getchar()) != EOF; column = 0) {
    ungetc(c, stdin);
    fprintf(stderr, "= %d\n", yyparse());
    while (getchar() != '\n') continue;
  }
  return 0;
}
"""

REENTRANT = r"""
%code top { #include <stdio.h> }
%code requires { typedef const char *Text; }
%code {
  static int calc_lex(CALC_STYPE *value, CALC_LTYPE *place, Text *text);
  static void calc_error(CALC_LTYPE *place, Text *text, int depth, const char *message);
}
%define api.pure full
%define api.prefix {calc_}
%define api.token.prefix {T_}
%define api.value.type union
%define parse.error custom
%define parse.lac full
%locations
%param {Text *text}
%parse-param {int depth}
%token <int> DIGIT "digit"
%token <Text> INNER
%type <double> sum
%%
all : sum { printf("%g at %d", $1, depth); } ;
sum : DIGIT { $$ = $1 / 2.0; } | sum '+' DIGIT { $$ = $1 + $3; } | '(' sum ')' { $$ = $2; }
    | INNER { Text inner = $1; $$ = calc_parse(&inner, depth + 1); } | '!' { YYBACKUP(T_DIGIT, yylval); } ;
%%
static int calc_lex(CALC_STYPE *value, CALC_LTYPE *place, Text *text) {
  const int c = **text ? *(*text)++ : 0;
  ++place->first_column;
  if (c == 'i') { value->T_INNER = "3+4"; return T_INNER; }
  value->T_DIGIT = c - '0';
  return c >= '0' && c <= '9' ? T_DIGIT : c;
}
static void calc_error(CALC_LTYPE *place, Text *text, int depth, const char *message) {
  printf("%d %s %d %s", place->first_column, *text, depth, message);
}
static int yyreport_syntax_error(const yypcontext_t *context, Text *text, int depth) {
  yysymbol_kind_t expected[9];
  int count = yypcontext_expected_tokens(context, expected, 9);
  printf("%d %s %d %s:", yypcontext_location(context)->first_column, *text, depth, yysymbol_name(yypcontext_token(context)));
  while (count > 0) printf(" %s", yysymbol_name(expected[--count]));
  return 0;
}
int main(void) {
  Text texts[] = {"1+2", "i+1", "(1+2", "1)", "+", "!+1", ""};
  for (int i = 0; i < 7; ++i) printf(" = %d\n", calc_parse(&texts[i], 0));
  return 0;
}
"""

# Each value knows its own address, and is counted.
CLASS_VALUES = r"""
%{
#include <cassert>
#include <cstdio>
#include <string>
static int alive;
struct Value {
  Value() { ++alive; }
  Value(const Value &other) : text(other.text) { assert(other.self == &other); ++alive; }
  Value &operator=(const Value &other) { assert(self == this && other.self == &other); text = other.text; return *this; }
  ~Value() { assert(self == this); --alive; }
  std::string text;
  const Value *self = this;
};
#define YYSTYPE Value
int yylex();
void yyerror(std::string) {}
%}
%%
all : nest { printf("%zu ", $1.text.size()); } ;
nest : %empty | 'a' nest { $$.text = $1.text + $2.text; } | 't' { throw 3; } | 'e' error 'e' ;
%%
static std::string input;
static size_t next;
int yylex() { yylval.text = std::string(20, 'x'); return input[next++]; }
int main() {
  for (const char *end : {"", "t", "?", "e??e"}) {
    for (int depth : {3, 900, 20000}) {
      input = std::string(depth, 'a') + end;
      next = 0;
      try { printf("%d,", yyparse()); } catch (int) { printf("thrown,"); }
      assert(alive == 1);
    }
  }
}
"""


class Description:
    """The parser that Bison describes in its .output, run with no actions."""

    def __init__(self, text: str) -> None:
        rules = re.findall(r"(?m)^ +(\d+) +(?:\S+:|\|) (.*)", text.partition("\nTerminals, with")[0].partition("Grammar\n")[2])
        self.lengths = {int(number): len(right.replace("ε", "").replace("%empty", "").split()) for number, right in rules}
        self.states = [
            dict(re.findall(r"(?m)^    (\S+) +((?:shift|go to|reduce|error \(|accept).*)", state))
            for state in re.split(r"(?m)^State \d+$", text)[1:]
        ]

    def run(self, tokens: list[str]) -> str:
        stack, position, recovered, idle = [0], 0, False, 0
        while idle < 300:
            token = tokens[position] if position < len(tokens) else "$end"
            state = self.states[stack[-1]]
            words = state.get(token, state.get("$default", "error")).split()
            idle += 1
            if words[0] == "shift,":
                stack, position, recovered, idle = [*stack, int(words[-1])], position + 1, False, 0
            elif words[0] == "reduce":
                del stack[len(stack) - self.lengths[int(words[3])] :]
                stack.append(int(self.states[stack[-1]][words[4].strip("()")].split()[-1]))
            else:
                while stack and not self.states[stack[-1]].get("error", "").startswith("shift"):
                    stack.pop()
                if words[0] == "accept" or not stack or (recovered and token == "$end"):
                    return "stops"
                stack.append(int(self.states[stack[-1]]["error"].split()[-1]))
                position, recovered, idle = position + recovered, True, 0
        return "grows" if len(stack) > 30 else "circles"


def random_grammar(choose: random.Random) -> str:
    text = "".join(f"{choose.choice(['%left', '%right', '%nonassoc'])} '{token}'\n" for token in choose.sample("abc", 3)) + "%%\n"
    for name in "sxy":
        alternatives = [
            " ".join(choose.choices(["s", "x", "y", "'a'", "'b'", "error"], [3, 4, 4, 4, 4, 1], k=choose.choice([0, 1, 1, 2, 2, 3])))
            + choose.choice(["", "", " %prec 'c'"])
            for _ in range(choose.randint(2, 3))
        ]
        text += f"{name} : {' | '.join(alternatives)} ;\n"
    return text


class YaccTest(Case):
    def generate(self, *arguments: object) -> str:
        result = run(DUET, "grammar", "generate", "--yacc", *arguments, cwd=self.scratch)
        self.output(result)
        return result.stderr

    def compile(self, *arguments: str, compiler: str = "cc") -> Path:
        self.output(run(compiler, "-Wall", "-Wextra", "-Werror", *arguments, "-o", "parser", cwd=self.scratch))
        return self.scratch / "parser"

    def test_it_does_what_bisons_parser_does(self) -> None:
        choose = random.Random(1)
        pieces = [*"0123;;;+/<(){}!ies?#", "7/2;", "1+2;", "{1;}", "i1;", "(1<2)"]
        lines = "".join("".join(choose.choices(pieces, k=choose.randint(0, 12))) + "\n" for _ in range(4000))
        lines += "7/2;\n" + "(" * 30000 + "\n"
        source = self.write("statements.y", STATEMENTS)
        self.output(run("bison", "-Wnone", "-obison.c", source, cwd=self.scratch))
        expected = self.output(run(self.compile("-w", "bison.c"), stdin=lines)).splitlines()
        self.assertRegex(self.generate(source), r"3 shift/reduce.*\[default-resolution\]")
        self.assertIn("=3.5@", expected[-2])
        for options, compiler in (["-std=c99"], "cc"), (["-xc++"], os.environ.get("CXX", "c++")):
            found = self.output(run(self.compile(*options, "y.tab.c", compiler=compiler), stdin=lines)).splitlines()
            for line, ours, theirs in zip(lines.splitlines()[:-1], found, expected):
                self.assertEqual(ours, theirs, line)
            self.assertEqual(found[-1].lstrip("."), expected[-1].lstrip("."))

    def compare(self, source: str, *flags: str, stdin: str = "", compiler: str = "cc") -> str:
        """What the parser prints, which must be what Bison's does."""
        self.write("g.y", source)
        printed = []
        for tool, options in (["bison"], ["-w"]), ([str(DUET), "bison"], ["-pedantic"]):
            self.output(run(*tool, *flags, "g.y", cwd=self.scratch))
            result = run(self.compile(*options, "g.tab.c", compiler=compiler), stdin=stdin)
            printed.append((self.output(result) + result.stderr).splitlines())
        for number, (theirs, ours) in enumerate(itertools.zip_longest(*printed)):
            self.assertEqual(ours, theirs, printed[0][max(number - 9, 0) : number])
        return "\n".join(printed[1])

    def test_the_trace_and_the_names_are_bisons(self) -> None:
        choose = random.Random(2)
        pieces = [*"aab;;+<()*{c?#", "a+b;", "(a)"]
        lines = "".join("".join(choose.choices(pieces, k=choose.randint(0, 9))) + "\n" for _ in range(200)) + "(" * 120 + "\n"
        for flags in ["-t", "-Dparse.error=verbose"], ["-ly", "-og.tab.c", "--debug", "-Dparse.error=detailed", "-Dlr.default-reduction=accepting"]:
            self.assertIn("Stack size increased", self.compare(TRACED, *flags, stdin=lines))

    def test_a_pure_parser_with_its_own_messages(self) -> None:
        self.assertIn("5.5 at 1", self.compare(REENTRANT))

    def test_a_class_is_constructed_copied_and_destroyed(self) -> None:
        self.generate(self.write("g.y", CLASS_VALUES))
        checks = ["-fsanitize=address"] if sys.platform == "linux" else []
        parser = self.compile("-xc++", "-std=c++17", *checks, "y.tab.c", compiler="c++")
        self.assertEqual(self.output(run(parser)), "60 0,18000 0,2,thrown,thrown,2,60 1,18000 1,2,80 0,18020 0,2,")

    def test_lr_type_chooses_the_table(self) -> None:
        source = r"""%{
            #include <stdio.h>
            static int yylex(void) { int c = getchar(); putchar('.'); return c == EOF || c == ' ' ? 0 : c; }
            static void yyerror(const char *message) { printf("%s", message); }
            %}
            %%
            s : 'a' x 'c' | 'a' y 'd' | 'b' y 'c' | 'b' x 'd' ;
            x : 'e' { putchar('x'); } ;
            y : 'e' { putchar('y'); } ;
            %%
            int main(void) { while (!feof(stdin)) printf("%d\n", yyparse()); }"""
        kinds = "lalr", "ielr", "canonical-lr"
        self.assertEqual(len({self.compare(source, f"-Dlr.type={kind}", stdin="aed bec aec aee") for kind in kinds}), 3)

    def test_only_a_table_that_loops_is_refused(self) -> None:
        """Against Bison's table, run on every short input and on the input that duet names."""
        choose = random.Random(3)
        inputs = [list(tokens) for length in range(5) for tokens in itertools.product(["'a'", "'b'", "?"], repeat=length)]
        seen = set()
        for _ in range(int(os.environ.get("DUET_RANDOM_GRAMMARS", 40))):
            text = self.write("g.y", random_grammar(choose)).read_text()
            for defaults in "most", "accepting":
                flags = f"-Dlr.default-reduction={defaults}", "g.y"
                if run("bison", "-Wnone", "-v", *flags, cwd=self.scratch).returncode != 0:
                    continue
                parser = Description((self.scratch / "g.output").read_text())
                result = run(DUET, "bison", *flags, cwd=self.scratch)
                self.assertEqual(result.returncode, "for ever" in result.stderr, text)
                loop = re.search(r"(for ever|finds a syntax error|is full) \[.*?after reading (.*?);", result.stderr, re.DOTALL)
                verdict = "stops" if not loop else "grows" if loop[1] == "is full" else "circles"
                allowed = ["stops", "grows", "circles"]
                self.assertLessEqual({parser.run(tokens) for tokens in inputs}, set(allowed[: allowed.index(verdict) + 1]), text)
                if loop and (defaults == "accepting" or result.returncode == 0):
                    example = loop[2].replace('"end of file"', "").replace('"invalid token"', "?").split()
                    self.assertEqual(parser.run(example), verdict, text)
                seen.add((verdict, "derivation-cycle" in result.stderr))
        self.assertLessEqual({("stops", True), ("circles", True)}, seen)

    def test_a_default_reduction_leads_into_no_loop(self) -> None:
        source = r"""%{
            #include <stdio.h>
            static int yylex(void) { int c = getchar(); return c == EOF ? 0 : c; }
            static void yyerror(const char *message) { puts(message); }
            %}
            %%
            list : list item | item ;
            item : label 'a' { puts("a"); } | label ;
            label : %empty | ':' ;
            %%
            int main(void) { yyparse(); }"""
        self.assertIn("finds a syntax error", self.generate(self.write("g.y", source)))
        parser = self.compile("y.tab.c")
        self.assertEqual([self.output(run(parser, stdin=text)) for text in ("a:a", "a?")], ["a\na\n", "a\nsyntax error\n"])

    def test_files_and_macros_are_bisons(self) -> None:
        for name, directives, flags in [
            ("sub/g.y", "", "-dvg"),
            ("g.yy", "%verbose %header", "-Wall -k --locations"),
            ("g.ypp", "", "-ydvo sub/p.cc"),
            ("g.y", "%yacc", "-d -r solved,state -bsub/q"),
            ("g.y", '%output "z.c" %defines "t.h"', "-o w.c --report=all --report-file=r"),
            ("g.y", '%file-prefix "f" %define lr.type ielr', "--defines=d.h --graph=a.dot -Flr.type=lalr"),
            ("g.y", "", "-Hh.h -v -rnone -L c"),
            ("g.y", "", "-d -fsyntax-only"),
        ]:
            written = []
            for tool in ["bison"], [str(DUET), "bison"], [str(DUET.with_name("duet-bison"))]:
                folder = Path(tempfile.mkdtemp(dir=self.scratch))
                (folder / "sub").mkdir()
                (folder / name).write_text(directives + "\n%token A\n%%\ns : A ;")
                self.output(run(*tool, name, *flags.split(), cwd=folder))
                written.append({path.relative_to(folder): ".h" in path.suffix and "define A " in path.read_text() for path in folder.rglob("*") if path.is_file()})
            self.assertEqual(written[1:], written[:1] * 2, flags)

    def test_nothing_is_ignored_in_silence(self) -> None:
        for directives, flags, status, message in [
            ("%glr-parser", "", 1, "only Bison has"),
            ('%language "c++"', "", 1, "only Bison has"),
            ("", "-S lalr1.cc", 2, "only Bison has"),
            ("%define api.value.type variant", "", 1, "only Bison has"),
            ("%define lr.type slr", "", 1, "choose from lalr"),
            ("%define lr.type ielr", "-Dlr.type=lalr", 1, "two values"),
            ("%define lr.kind lalr", "", 0, "so it is ignored"),
            ("%code imports {}", "", 1, "choose from top"),
            ('%require "3.10"', "", 1, "stands in for"),
            ("%destructor", "", 1, "needs code"),
            ("%destructor {} t", "", 0, "no symbol t"),
            ("%expect 0", "", 1, "unsettled-conflict"),
            ("%expect 2", "", 0, "2 expected"),
            ("", "--xml", 0, "does not obey --xml"),
            ("", "-Wsome", 2, "no category"),
            ("", "-Werror", 1, "-Werror"),
            ("", "-Werror=conflicts-sr", 1, "-Werror"),
            ("", "-Werror=conflicts-rr", 0, "1 shift/reduce"),
            ("", "-Wcex", 0, "ambiguous"),
            ("", "-Werror,no-conflicts-sr", 0, "^$"),
            ("", "-Wnone", 0, "^$"),
            ("", "-Hg.y", 2, "g.y"),
        ]:
            self.write("g.y", directives + "\n%%\ns : s s | 'a' ;")
            result = run(DUET, "yacc", "g.y", *flags.split(), cwd=self.scratch)
            self.assertEqual(result.returncode, status, (directives, flags, result.stderr))
            self.assertRegex(result.stderr, message)

    def test_the_files_are_named_as_yacc_names_them(self) -> None:
        source = self.write("g.y", "%code requires { typedef int Count; }\n%union { Count n; }\n%token <n> A B\n%%\ns : A B 'c' ;")
        cases: list[tuple[list[str], set[str]]] = [
            ([], {"y.tab.c"}),
            (["-dv"], {"y.tab.c", "y.tab.h", "y.output"}),
            (["-d", "-b", "g"], {"g.tab.c", "g.tab.h"}),
            (["-d", "-o", "p.cpp", "-p", "calc"], {"p.cpp", "p.hpp"}),
        ]
        for options, names in cases:
            for old in set(self.scratch.iterdir()) - {source}:
                old.unlink()
            self.generate(source, *options)
            self.assertEqual({path.name for path in self.scratch.iterdir()} - {"g.y"}, names)
        self.write("user.c", '#include "p.hpp"\n#include "p.hpp"\nint f(void) { calclval.n = B; return calcparse(); }\n')
        self.compile("-c", "user.c")

    def test_any_name_stays_text(self) -> None:
        self.generate(HOSTILE)
        self.compile("-c", "-w", "-Dyylex()=0", "-Dyyerror(m)=0", "y.tab.c")

    def test_another_interface_is_refused(self) -> None:
        cases: list[tuple[list[str], str, str]] = [
            ([], "%{\n#define YYSTYPE double\n%}\n%%\ns : 'a' ;", "YYSTYPE"),
            ([], "%%\ns : error { yyerrok; } ;", "yyerrok"),
            (["--method=ll1"], "%%\ns : 'a' ;\n%%\nint main() { return yyparse(); }", "yyparse"),
            (["--yacc", "-o-"], "%define api.push-pull push\n%%\ns : 'a' ;", "api.push-pull"),
        ]
        for options, text, name in cases:
            result = grammar("generate", "-", *options, stdin=text)
            self.assertEqual((result.returncode, result.stdout), (1, ""))
            self.assertRegex(result.stderr, rf"'{name}' .*\[yacc-interface\]")
        own = "%{\n#define YYABORT throw 1\n%}\n%%\ns : 'a' { YYABORT; /* yyerrok */ } ;"
        self.output(grammar("generate", "-", stdin=own))
