/* Enough tokens to show the longest match, the order of rules, and backing up. */
digit  [0-9]
%%
if                   return IF;
[a-z]+               return NAME;
{digit}+             return INTEGER;
{digit}+"."{digit}+  return REAL;
".."                 return RANGE;
" "                  ;
