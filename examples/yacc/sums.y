/* A calculator with the interface of yacc. docs/lexing.md builds it, with flex for its lexer. */
%{
#include <stdio.h>

int yylex(void);
void yyerror(const char *message) { printf("%s\n", message); }
%}

%union { double number; }
%token <number> NUMBER
%type <number> sum

%left '+' '-'
%left '*' '/'
%precedence NEGATION

%%

lines : %empty
      | lines sum '\n'    { printf("%g\n", $2); }
      | lines error '\n'  { yyerrok; }
      ;

sum : NUMBER
    | sum '+' sum              { $$ = $1 + $3; }
    | sum '-' sum              { $$ = $1 - $3; }
    | sum '*' sum              { $$ = $1 * $3; }
    | sum '/' sum              { $$ = $1 / $3; }
    | '-' sum  %prec NEGATION  { $$ = -$2; }
    | '(' sum ')'              { $$ = $2; }
    ;

%%

int main(void) { return yyparse(); }
