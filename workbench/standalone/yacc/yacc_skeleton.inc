/* ---- The parser. It is the same for every grammar; only the tables and the actions differ. */

#define yyerrok (yyquiet = 0)
#define yyclearin (yychar = YYNO_TOKEN)
#define YYACCEPT goto yyaccept
#define YYABORT goto yyabort
#define YYERROR goto yyrefuse
#define YYNOMEM goto yyexhausted
#define YYRECOVERING() (yyquiet != 0)
#define YYBACKUP(yycode, yyvalue) \
  do { \
    char yymessage[] = "syntax error: cannot back up"; \
    if (yychar != YYNO_TOKEN) { YYREPORT(yymessage); YYERROR; } \
    yychar = (yycode); \
    yylval = (yyvalue); \
    YYPOP(yylen); \
    yylen = 0; \
    goto yychoose; \
  } while (0)

#define YYPOP(yycount) (yyssp -= (yycount), yyvsp -= (yycount), yylsp -= (yycount))
#define YYPUSH(yystate, yyvalue, yyplace) \
  (YYPOP(-1), *yyssp = (yyentry_t)(yystate), (void)(*yyvsp = (yyvalue)), (void)(*yylsp = (yyplace)))
#define YYDISCARD(yytitle, yykind, yyvalue, yyplace) \
  do { \
    YYTRACE_SYMBOL(yytitle, yykind, yyvalue, yyplace); \
    yydestroy(yykind, yyvalue, yyplace YYAND_ARGUMENTS); \
  } while (0)
#define YYTRACE_STACK() YYTRACE(yyprint_stack(yystack.yystates, yyssp))

#if !YYLOCATIONS
#define YYTOKEN_PLACE yyloc
#else
#define YYTOKEN_PLACE yylloc
#endif

#if !YYPURE
YYSTYPE yylval;
int yychar; /* the lookahead's code, or YYEMPTY */
int yynerrs;
#if YYLOCATIONS && defined YYUSUAL_LOCATIONS
YYLTYPE yylloc = {1, 1, 1, 1};
#elif YYLOCATIONS
YYLTYPE yylloc;
#endif
#endif

/* Returns 0 if the input is accepted, 1 if it is not, and 2 if it is nested too deeply. */
int yyparse(YYPARAMETERS) {
  YYBLANK(yyvalue_t, yyno_value);
  YYBLANK(yylocation_t, yyno_location);
#if YYPURE
  yyvalue_t yylval = yyno_value;
  int yychar, yynerrs = 0;
#if YYLOCATIONS && defined YYUSUAL_LOCATIONS
  yylocation_t yylloc = {1, 1, 1, 1};
#elif YYLOCATIONS
  yylocation_t yylloc = yyno_location;
#endif
#endif
  yyentry_t yyfirst_states[YYINITDEPTH];
  yyvalue_t yyfirst_values[YYINITDEPTH];
  yylocation_t yyfirst_locations[YYINITDEPTH];
  yyarrays_t yystack = {yyfirst_states, yyfirst_values, yyfirst_locations}, yyheap = {0, 0, 0};
  long yycapacity = YYINITDEPTH;
  yyentry_t *yyssp = yyfirst_states; /* these three point to the top of the stack */
  yyvalue_t *yyvsp = yyfirst_values;
  yylocation_t *yylsp = yyfirst_locations;
  yyvalue_t yyval = yyno_value;       /* $$ */
  yylocation_t yyloc = yyno_location; /* @$ */
  yylocation_t yyskipped[3];          /* `error` reaches from the second to the third */
  int yyquiet = 0;                    /* how many tokens must be shifted before another error is reported */
  int yytried = YYNO_TOKEN;           /* the lookahead, once parse.lac has passed it */
  int yyentry = 0, yytoken = 0, yyn = 0, yylen = 0, yyresult = 0;
  YYRELEASE_AT_THE_END(&yyheap);

  YYTRACE(YYFPRINTF(stderr, "Starting parse\n"));
  yychar = YYNO_TOKEN;
  if (YYRESETS_COUNT) yynerrs = 0;
  /* INITIAL ACTION */
  *yyssp = 0;
  *yyvsp = yyno_value;
  *yylsp = YYTOKEN_PLACE;

yyenter:
  YYTRACE(YYFPRINTF(stderr, "Entering state %d\n", *yyssp));
  YYTRACE_STACK();
  if (yyssp + 1 == yystack.yystates + yycapacity) {
    const long yyused = yycapacity;
    if (yycapacity >= YYMAXDEPTH) YYNOMEM;
    yycapacity = yycapacity < YYMAXDEPTH - yycapacity ? 2 * yycapacity : YYMAXDEPTH;
    if (!yygrow(&yystack, &yyheap, yyused, yycapacity)) YYNOMEM;
    yyssp = yystack.yystates + yyused - 1;
    yyvsp = yystack.yyvalues + yyused - 1;
    yylsp = yystack.yylocations + yyused - 1;
    YYTRACE(YYFPRINTF(stderr, "Stack size increased to %ld\n", yycapacity));
  }
  if (*yyssp == YYFINAL) YYACCEPT;
  if (0) goto yychoose; /* so that the labels are used */
  if (0) YYERROR;

yychoose:
  yyentry = 0;
  if (yylooks_ahead[*yyssp]) {
    if (yychar == YYNO_TOKEN) {
      YYTRACE(YYFPRINTF(stderr, "Reading a token\n"));
      yychar = YYNEXT_TOKEN();
    }
    if (yychar < 0) yychar = 0;
    yytoken = YYTRANSLATE(yychar);
    if (yytoken == YYERROR_TOKEN) { /* the lexer has reported it */
      yychar = YYINVALID_CODE;
      yyskipped[1] = YYTOKEN_PLACE;
      goto yyrecover;
    }
    if (yytoken == YYEND_TOKEN) {
      YYTRACE(YYFPRINTF(stderr, "Now at end of input.\n"));
    } else {
      YYTRACE_SYMBOL("Next token is", yytoken, &yylval, &YYTOKEN_PLACE);
    }
    if (YYLAC && yytoken != yytried && !yyis_expected(yyssp, yytoken)) goto yyreport;
    yytried = yytoken;
    yyentry = yyaction[*yyssp][yytoken];
  }
  if (yyentry == 0) yyentry = yydefault[*yyssp];

  if (YYIS_SHIFT(yyentry)) {
    if (yyquiet > 0) --yyquiet;
    YYTRACE_SYMBOL("Shifting", yytoken, &yylval, &YYTOKEN_PLACE);
    YYPUSH(yyentry, yylval, YYTOKEN_PLACE);
    yychar = yytried = YYNO_TOKEN;
    goto yyenter;
  }
  if (yyentry >= 0) goto yyreport;

  /* A reduction by rule yyn. */
  yyn = -yyentry;
  yylen = yyr2[yyn];
  yyval = yylen > 0 ? yyvsp[1 - yylen] : yyno_value;
#if YYLOCATIONS
  { YYLLOC_DEFAULT(yyloc, (yylsp - yylen), yylen); }
#endif
  yyskipped[1] = yyloc;
#if YYTRACES
  if (yydebug) {
    int yyi;
    YYFPRINTF(stderr, "Reducing stack by rule %d (line %d):\n", yyn, yyrline[yyn]);
    for (yyi = 1 - yylen; yyi <= 0; ++yyi) {
      YYFPRINTF(stderr, "   $%d =", yylen + yyi);
      yyprint_symbol(yyaccessing[yyssp[yyi]], yyvsp + yyi, yylsp + yyi YYAND_ARGUMENTS);
    }
  }
#endif
  switch (yyn) {
    /* ACTIONS */
    default: break;
  }
  YYTRACE_SYMBOL("-> $$ =", yyr1[yyn], &yyval, &yyloc);
  YYPOP(yylen);
  yylen = 0;
  yyentry = yyaction[*yyssp][yyr1[yyn]];
  YYPUSH(yyentry, yyval, yyloc);
  goto yyenter;

yyreport: /* A syntax error. If it comes straight after another, the token is thrown away. */
  if (yyquiet == 0) {
#if YYVERBOSE || YYCUSTOM
    const yypcontext_t yycontext = {yyssp, (yysymbol_kind_t)yytoken, &YYTOKEN_PLACE};
#endif
    ++yynerrs;
#if YYCUSTOM
    if (yyreport_syntax_error(&yycontext YYAND_ARGUMENTS) == 2) YYNOMEM;
#elif YYVERBOSE
    char yymessage[64 + 5 * YYLONGEST_NAME];
    yydescribe(yymessage, &yycontext);
    YYREPORT(yymessage);
#else
    char yymessage[] = "syntax error";
    YYREPORT(yymessage);
#endif
  }
  yyskipped[1] = YYTOKEN_PLACE;
  if (yyquiet == 3) {
    if (yychar == 0) YYABORT;
    YYDISCARD("Error: discarding", yytoken, &yylval, &YYTOKEN_PLACE);
    yyclearin;
  }
  goto yyrecover;

yyrefuse: /* The action has seen to the values of its rule. */
  ++yynerrs;
  YYPOP(yylen);
  yylen = 0;
  YYTRACE_STACK();
yyrecover: /* Pops states until one can shift `error`. */
  yyquiet = 3;
  while (!YYIS_SHIFT(yyaction[*yyssp][YYERROR_TOKEN])) {
    if (yyssp == yystack.yystates) YYABORT;
    yyskipped[1] = *yylsp;
    YYDISCARD("Error: popping", yyaccessing[*yyssp], yyvsp, yylsp);
    YYPOP(1);
    YYTRACE_STACK();
  }
  yyskipped[2] = YYTOKEN_PLACE;
#if YYLOCATIONS
  { YYLLOC_DEFAULT(yyloc, yyskipped, 2); }
#endif
  YYTRACE_SYMBOL("Shifting", YYERROR_TOKEN, &yylval, &yyloc);
  yyentry = yyaction[*yyssp][YYERROR_TOKEN];
  YYPUSH(yyentry, yylval, yyloc);
  yytried = YYNO_TOKEN;
  goto yyenter;

yyexhausted:
  {
    char yymessage[] = "memory exhausted";
    YYREPORT(yymessage);
  }
  ++yyresult;
yyabort:
  ++yyresult;
yyaccept:
  if (yychar != YYNO_TOKEN) YYDISCARD("Cleanup: discarding lookahead", YYTRANSLATE(yychar), &yylval, &YYTOKEN_PLACE);
  YYPOP(yylen);
  YYTRACE_STACK();
  for (; yyssp != yystack.yystates; YYPOP(1)) YYDISCARD("Cleanup: popping", yyaccessing[*yyssp], yyvsp, yylsp);
  yyrelease(&yyheap);
  (void)yyskipped, (void)yynerrs;
  return yyresult;
}
