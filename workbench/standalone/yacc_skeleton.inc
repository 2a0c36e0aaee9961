/* ---- The parser. It is the same for every grammar; only the tables and the actions differ. */

#ifndef YYMAXDEPTH
#define YYMAXDEPTH 10000
#endif

#define yyerrok (yyquiet = 0)
#define yyclearin (yychar = YYEMPTY)
#define YYACCEPT goto yyaccept
#define YYABORT goto yyabort
#define YYERROR goto yyrefuse
#define YYRECOVERING() (yyquiet != 0)

YYSTYPE yylval;
int yychar; /* the lookahead, or YYEMPTY */
int yynerrs;
#if defined YYDEBUG && YYDEBUG
#include <stdio.h>
int yydebug;
#define YYTRACE(yywhat, yyn) (yydebug ? (void)fprintf(stderr, yywhat " %d\n", yyn) : (void)0)
#else
#define YYTRACE(yywhat, yyn) ((void)0)
#endif

#if YYLOCATIONS
#ifdef YYLTYPE_IS_TRIVIAL
YYLTYPE yylloc = {1, 1, 1, 1};
#else
YYLTYPE yylloc;
#endif
#define YYRHSLOC(yyrhs, yyk) ((yyrhs)[yyk].yyplace)
#ifndef YYLLOC_DEFAULT
#define YYLLOC_DEFAULT(yywhole, yyrhs, yyn) \
  ((yywhole) = YYRHSLOC(yyrhs, yyn), \
   (yywhole).first_line = (yyn) ? YYRHSLOC(yyrhs, 1).first_line : (yywhole).last_line, \
   (yywhole).first_column = (yyn) ? YYRHSLOC(yyrhs, 1).first_column : (yywhole).last_column)
#endif
#endif

typedef struct {
  int yystate;
  YYSTYPE yyvalue;
#if YYLOCATIONS
  YYLTYPE yyplace;
#endif
} yyframe_t;

/* "syntax error, unexpected X, expecting Y or Z". Over four choices would be no help. */
static void yydescribe(char *yytext, size_t yysize, int yystate, int yytoken) {
  int yyeach, yycount = 0, yylisted = 0;
  const char *yyparts[10];
  yyparts[0] = "syntax error, unexpected ";
  yyparts[1] = yytoken < YYNTOKENS ? yytname[yytoken] : "invalid token";
  for (yyeach = 0; yyeach < YYNTOKENS; ++yyeach) {
    const int yyentry = yyaction[yystate][yyeach];
    if (yyeach == YYERRORTOKEN || yyentry == 0 || yyentry > YYNSTATES || ++yycount > 4) continue;
    yyparts[2 * yycount] = yycount == 1 ? ", expecting " : " or ";
    yyparts[2 * yycount + 1] = yytname[yyeach];
  }
  for (*yytext = 0; yylisted < 2 + (yycount > 4 ? 0 : 2 * yycount); ++yylisted)
    strncat(yytext, yyparts[yylisted], yysize - 1 - strlen(yytext));
}

/* Returns 0 if the input is accepted, 1 if it is not, and 2 if it is nested too deeply. */
int yyparse(YYPARAMETERS) {
  size_t yycapacity = 64;
  yyframe_t *yystack = (yyframe_t *)calloc(yycapacity, sizeof *yystack);
  yyframe_t *yytop = yystack;
  int yyquiet = 0; /* how many tokens must be shifted before another error is reported */
  int yyentry = 0, yytoken = 0, yylen = 0, yyresult = 0;
  static yyframe_t yyblank;
  YYSTYPE yyval;
#if YYLOCATIONS
  YYLTYPE yyloc;
  if (yystack) yytop->yyplace = yylloc;
#endif
  yychar = YYEMPTY;
  yynerrs = 0;
  if (!yystack) goto yyexhausted;

yystep:
  if (yytop + 1 == yystack + yycapacity) {
    yyframe_t *yylarger = yycapacity < YYMAXDEPTH ? (yyframe_t *)realloc(yystack, 2 * yycapacity * sizeof *yystack) : 0;
    if (!yylarger) goto yyexhausted;
    yystack = yylarger;
    yytop = yystack + yycapacity - 1;
    yycapacity *= 2;
  }
  yyentry = 0;
  if (yylooks_ahead[yytop->yystate]) {
    if (yychar == YYEMPTY) yychar = yylex();
    if (yychar < 0) yychar = YYEOF;
    if (yychar == YYerror) { /* the lexer has reported it */
      yychar = YYUNDEF;
      goto yyrecover;
    }
    yytoken = yychar <= YYMAXTOKEN ? yytranslate[yychar] : YYNTOKENS;
    yyentry = yyaction[yytop->yystate][yytoken];
  }
  if (yyentry == 0) yyentry = yydefault[yytop->yystate];
  if (yyentry == YYNSTATES) YYACCEPT;

  if (yyentry > 0 && yyentry < YYNSTATES) {
    if (yyquiet > 0) --yyquiet;
    yychar = YYEMPTY;
    goto yyshift;
  }

  if (yyentry < 0) {
    YYTRACE("reduce by rule", -yyentry);
    yylen = yylength[-yyentry];
    yyval = yylen > 0 ? yytop[1 - yylen].yyvalue : yyblank.yyvalue;
#if YYLOCATIONS
    YYLLOC_DEFAULT(yyloc, (yytop - yylen), yylen);
#endif
    switch (-yyentry) {
      /* ACTIONS */
      default: break;
    }
    yytop -= yylen - 1;
    yytop->yystate = yygoto[yytop[-1].yystate][yyleft[-yyentry]];
    yytop->yyvalue = yyval;
#if YYLOCATIONS
    yytop->yyplace = yyloc;
#endif
    goto yystep;
  }

  /* A syntax error. If it comes straight after another, the token is thrown away. */
  if (yyquiet == 0) {
    char yymessage[512] = "syntax error";
    if (YYVERBOSE) yydescribe(yymessage, sizeof yymessage, yytop->yystate, yytoken);
    ++yynerrs;
    YYREPORT(yymessage);
  }
  if (yyquiet == 3) {
    if (yychar == YYEOF) YYABORT;
    yyclearin;
  }
  if (0) YYERROR; /* so that the label is used */
  goto yyrecover;

yyrefuse:
  ++yynerrs;
  yytop -= yylen;
yyrecover: /* Pops states until one can shift `error`. */
  for (yyquiet = 3;; --yytop) {
    yyentry = yyaction[yytop->yystate][YYERRORTOKEN];
    if (yyentry > 0 && yyentry < YYNSTATES) break;
    if (yytop == yystack) YYABORT;
  }
yyshift:
  YYTRACE("shift to state", yyentry);
  (++yytop)->yystate = yyentry;
  yytop->yyvalue = yylval;
#if YYLOCATIONS
  yytop->yyplace = yylloc;
#endif
  goto yystep;

yyexhausted:
  {
    char yymessage[] = "memory exhausted";
    YYREPORT(yymessage);
  }
  ++yyresult;
yyabort:
  ++yyresult;
yyaccept:
  free(yystack);
  return yyresult;
}
