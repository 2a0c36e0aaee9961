"""`duet grammar generate --yacc` against Bison: what their parsers do, action by action."""

import os
import random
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
            (["--yacc", "-o-"], "%define api.pure full\n%%\ns : 'a' ;", "api.pure"),
        ]
        for options, text, name in cases:
            result = grammar("generate", "-", *options, stdin=text)
            self.assertEqual((result.returncode, result.stdout), (1, ""))
            self.assertRegex(result.stderr, rf"'{name}' .*\[yacc-interface\]")
        own = "%{\n#define YYABORT throw 1\n%}\n%%\ns : 'a' { YYABORT; /* yyerrok */ } ;"
        self.output(grammar("generate", "-", stdin=own))
