/* ---- What the parser calls on: its stack, its trace and its messages. */

enum { YYNO_TOKEN = -2, YYEND_TOKEN = 0, YYERROR_TOKEN = 1, YYINVALID_TOKEN = 2 };
#define YYTRANSLATE(yycode) \
  ((yysymbol_kind_t)((unsigned)(yycode) <= YYMAXUTOK ? (int)yytranslate[yycode] : (int)YYINVALID_TOKEN))
#define YYIS_SHIFT(yyentry) ((yyentry) > 0 && (yyentry) < YYNSTATES)

#ifdef __GNUC__
#define YYMAYBE_UNUSED __attribute__((__unused__))
#else
#define YYMAYBE_UNUSED
#endif

YYMAYBE_UNUSED static const char *yysymbol_name(yysymbol_kind_t yysymbol) {
  (void)yytname;
  return YYSYMBOL_NAMES[yysymbol];
}

typedef YYSTYPE yyvalue_t;
#if YYLOCATIONS
typedef YYLTYPE yylocation_t;
#ifndef YYRHSLOC
#define YYRHSLOC(yyrhs, yyk) ((yyrhs)[yyk])
#endif
/* From the start of the first symbol to the end of the last; if there is none, the end of the
   symbol before. */
#ifndef YYLLOC_DEFAULT
#define YYLLOC_DEFAULT(yywhole, yyrhs, yycount) \
  ((yywhole).last_line = YYRHSLOC(yyrhs, yycount).last_line, \
   (yywhole).last_column = YYRHSLOC(yyrhs, yycount).last_column, \
   (yywhole).first_line = (yycount) ? YYRHSLOC(yyrhs, 1).first_line : (yywhole).last_line, \
   (yywhole).first_column = (yycount) ? YYRHSLOC(yyrhs, 1).first_column : (yywhole).last_column)
#endif
#else
typedef char yylocation_t; /* never read; it saves an #if at every mention of a location */
#endif

/* The stack is three arrays. They start inside yyparse, and move to the heap if they fill up. In
   C++, their elements may have constructors, and an action may throw. */
#ifndef YYINITDEPTH
#define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
#define YYMAXDEPTH 10000
#endif
#ifdef __cplusplus
#define YYALLOCATE(yytype, yycount) new yytype[yycount]
#define YYRELEASE(yyarray) delete[] yyarray
#define YYBLANK(yytype, yyname) yytype yyname = yytype()
#else
#ifndef YYMALLOC
#define YYMALLOC malloc
#endif
#ifndef YYFREE
#define YYFREE free
#endif
#define YYALLOCATE(yytype, yycount) (yytype *)YYMALLOC((size_t)(yycount) * sizeof(yytype))
#define YYRELEASE(yyarray) if (yyarray) YYFREE(yyarray)
#define YYBLANK(yytype, yyname) static yytype yyname
#endif

typedef struct {
  yyentry_t *yystates;
  yyvalue_t *yyvalues;
  yylocation_t *yylocations;
} yyarrays_t;

static void yyrelease(yyarrays_t *yyarrays) {
  YYRELEASE(yyarrays->yystates);
  YYRELEASE(yyarrays->yyvalues);
  YYRELEASE(yyarrays->yylocations);
  yyarrays->yystates = 0;
  yyarrays->yyvalues = 0;
  yyarrays->yylocations = 0;
}

#ifdef __cplusplus
struct yyowner_t {
  yyarrays_t *yyarrays;
  ~yyowner_t() { yyrelease(yyarrays); }
};
#define YYRELEASE_AT_THE_END(yyarrays) yyowner_t yyowner = {yyarrays}; (void)yyowner
#else
#define YYRELEASE_AT_THE_END(yyarrays) (void)0
#endif

/* Moves the stack to larger arrays, which `yyheap` then owns. Returns 0 if there is no memory. */
static int yygrow(yyarrays_t *yystack, yyarrays_t *yyheap, long yyused, long yycapacity) {
  yyarrays_t yyother = {0, 0, 0};
  long yyi;
  int yyfits;
  YYRELEASE_AT_THE_END(&yyother);
  yyother.yystates = YYALLOCATE(yyentry_t, yycapacity);
  yyother.yyvalues = YYALLOCATE(yyvalue_t, yycapacity);
  yyother.yylocations = YYALLOCATE(yylocation_t, yycapacity);
  yyfits = yyother.yystates && yyother.yyvalues && yyother.yylocations;
  for (yyi = 0; yyfits && yyi < yyused; ++yyi) {
    yyother.yystates[yyi] = yystack->yystates[yyi];
    yyother.yyvalues[yyi] = yystack->yyvalues[yyi];
    yyother.yylocations[yyi] = yystack->yylocations[yyi];
  }
  if (yyfits) {
    *yystack = yyother;
    yyother = *yyheap;
    *yyheap = *yystack;
  }
  yyrelease(&yyother);
  return yyfits;
}

/* Runs the %destructor of a symbol that no action will see. */
static void yydestroy(int yykind, yyvalue_t *yyvaluep, yylocation_t *yylocationp YYAND_PARAMETERS) {
  (void)yyvaluep, (void)yylocationp;
  YYUSE_ARGUMENTS
  switch (yykind) {
    /* DESTRUCTORS */
    default: break;
  }
}

/* The trace has the lines of Bison's, so that one can be compared with the other. */
#if YYTRACES
#ifndef YYFPRINTF
#include <stdio.h>
#define YYFPRINTF fprintf
#endif
int yydebug;

#if YYLOCATIONS && !defined YYLOCATION_PRINT
#if defined YY_LOCATION_PRINT
#define YYLOCATION_PRINT(yyfile, yyplace) YY_LOCATION_PRINT(yyfile, *(yyplace))
#elif defined YYUSUAL_LOCATIONS
/* 3.1, 3.1-4 or 3.1-5.2. A location ends one column after its last character. */
static void yyprint_location(FILE *yyo, const yylocation_t *yyplace) {
  const int yyend = yyplace->last_column - (yyplace->last_column != 0);
  if (yyplace->first_line >= 0) YYFPRINTF(yyo, "%d", yyplace->first_line);
  if (yyplace->first_line >= 0 && yyplace->first_column >= 0) YYFPRINTF(yyo, ".%d", yyplace->first_column);
  if (yyplace->last_line < 0) return;
  if (yyplace->last_line > yyplace->first_line) {
    YYFPRINTF(yyo, "-%d", yyplace->last_line);
    if (yyend >= 0) YYFPRINTF(yyo, ".%d", yyend);
  } else if (yyend >= 0 && yyend > yyplace->first_column) {
    YYFPRINTF(yyo, "-%d", yyend);
  }
}
#define YYLOCATION_PRINT yyprint_location
#else
#define YYLOCATION_PRINT(yyfile, yyplace) (void)0
#endif
#endif

static void yyprint_symbol(int yykind, yyvalue_t *yyvaluep, yylocation_t *yylocationp YYAND_PARAMETERS) {
  FILE *yyo = stderr, *yyoutput = stderr;
  (void)yyoutput, (void)yyvaluep, (void)yylocationp;
  YYUSE_ARGUMENTS
  YYFPRINTF(yyo, " %s %s (", yykind < YYNTOKENS ? "token" : "nterm", YYSYMBOL_NAMES[yykind]);
#if YYLOCATIONS
  YYLOCATION_PRINT(yyo, yylocationp);
  YYFPRINTF(yyo, ": ");
#endif
  switch (yykind) {
    /* PRINTERS */
    default: break;
  }
  YYFPRINTF(yyo, ")\n");
}

static void yyprint_stack(const yyentry_t *yybottom, const yyentry_t *yytop) {
  YYFPRINTF(stderr, "Stack now");
  while (yybottom <= yytop) YYFPRINTF(stderr, " %d", *yybottom++);
  YYFPRINTF(stderr, "\n");
}

#define YYTRACE(yycode) do { if (yydebug) { yycode; } } while (0)
#else
#define YYTRACE(yycode) (void)0
#endif
#define YYTRACE_SYMBOL(yytitle, yykind, yyvalue, yyplace) \
  YYTRACE(YYFPRINTF(stderr, yytitle); yyprint_symbol(yykind, yyvalue, yyplace YYAND_ARGUMENTS))

/* Can this token come next? With parse.lac, the reductions that it calls for are tried first, on a
   stack of their own. If that outgrows the number of states, they would never end. */
YYMAYBE_UNUSED static int yyis_expected(const yyentry_t *yytop, int yytoken) {
#if YYLAC
  yyentry_t yypushed[YYNSTATES];
  int yycount = 0, yystate = *yytop;
  for (;;) {
    const int yyentry = yyaction[yystate][yytoken] ? yyaction[yystate][yytoken] : yydefault[yystate];
    if (yyentry >= 0) return YYIS_SHIFT(yyentry);
    yycount -= yyr2[-yyentry];
    if (yycount < 0) yytop += yycount, yycount = 0;
    if (yycount == YYNSTATES) return 0;
    yystate = yyaction[yycount > 0 ? yypushed[yycount - 1] : *yytop][yyr1[-yyentry]];
    yypushed[yycount++] = (yyentry_t)yystate;
  }
#else
  return yyaction[*yytop][yytoken] != 0 && yyaction[*yytop][yytoken] != YYNSTATES;
#endif
}

/* What is known at a syntax error. With `parse.error custom`, the grammar's own code words it. */
#if YYVERBOSE || YYCUSTOM
typedef struct {
  const yyentry_t *yytop;
  yysymbol_kind_t yytoken;
  yylocation_t *yylocation;
} yypcontext_t;

YYMAYBE_UNUSED static yysymbol_kind_t yypcontext_token(const yypcontext_t *yycontext) {
  return yycontext->yytoken;
}

YYMAYBE_UNUSED static yylocation_t *yypcontext_location(const yypcontext_t *yycontext) {
  return yycontext->yylocation;
}

/* Returns how many there are, or 0 if they do not fit. With no array, it only counts them. */
YYMAYBE_UNUSED static int yypcontext_expected_tokens(const yypcontext_t *yycontext, yysymbol_kind_t yytokens[], int yyroom) {
  int yytoken, yycount = 0;
  for (yytoken = 0; yytoken < YYNTOKENS; ++yytoken) {
    if (yytoken == YYERROR_TOKEN || !yyis_expected(yycontext->yytop, yytoken)) continue;
    if (yytokens && yycount == yyroom) return 0;
    if (yytokens) yytokens[yycount] = (yysymbol_kind_t)yytoken;
    ++yycount;
  }
  if (yytokens && yycount == 0 && yyroom > 0) yytokens[0] = (yysymbol_kind_t)YYNO_TOKEN;
  return yycount;
}
#endif

#if YYCUSTOM
static int yyreport_syntax_error(const yypcontext_t *yycontext YYAND_PARAMETERS);
#elif YYVERBOSE
static char *yyappend(char *yyend, const char *yyjoint, int yytoken) {
  const char *yyname = yyshown[yytoken];
  while (*yyjoint) *yyend++ = *yyjoint++;
  while (*yyname) *yyend++ = *yyname++;
  *yyend = 0;
  return yyend;
}

/* "syntax error, unexpected X, expecting Y or Z". Over four choices would be no help. */
static void yydescribe(char *yytext, const yypcontext_t *yycontext) {
  yysymbol_kind_t yyexpected[4];
  const int yycount = yypcontext_expected_tokens(yycontext, yyexpected, 4);
  int yyi;
  yytext = yyappend(yytext, "syntax error, unexpected ", yycontext->yytoken);
  for (yyi = 0; yyi < yycount; ++yyi) yytext = yyappend(yytext, yyi == 0 ? ", expecting " : " or ", yyexpected[yyi]);
}
#endif
