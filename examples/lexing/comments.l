/* Comments that nest, by a start condition and a count; and a rule for the start of a line. */
%x COMMENT
  int depth = 0;
%%
^"#".*      return DIRECTIVE;
[a-z]+      return NAME;
"{"         { depth = 1; BEGIN(COMMENT); }
<COMMENT>{
  "{"       depth++;
  "}"       if (--depth == 0) BEGIN(INITIAL);
  [^{}]+    ;
  <<EOF>>   { BEGIN(INITIAL); return UNCLOSED; }
}
[ \n]       ;
