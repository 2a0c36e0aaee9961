/* The lexer for sums.y. */
%{
#include <stdlib.h>
#include "y.tab.h"
%}
%option noyywrap nounput noinput

%%
[0-9]+("."[0-9]+)?  { yylval.number = atof(yytext); return NUMBER; }
[ \t]               ;
.|\n                return yytext[0];
