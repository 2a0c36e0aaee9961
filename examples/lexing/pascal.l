/* The tokens of Pascal, as duet reads it by default. A test holds these rules to the lexer that is
   written by hand in lexer/, whose names for the tokens they use. Try:

     duet regex examples/lexing/pascal.l --input='for i := 1 to 10 do a[1..i] := 2.5e3'

   Three things that lexer does are beyond any regular expression, or any list of them:
   - Comments nest, { like { this } }. That needs a count, and a DFA has only so many states.
   - Directives such as {$I file} and {$ifdef} change which text comes next.
   - It stops at the program's last "end.", and makes a real of an integer too large for 64 bits. */

%option caseless noyywrap

digits    [0-9]+
exponent  e[-+]?{digits}
quoted    '([^'\n]|'')*'
code      #({digits}|\$[0-9a-f]+)

%%

[ \t-\r]+                         ;
"{"[^}]*"}"                       ;
"(*"([^*]|"*"+[^*)])*"*"+")"      ;
"//".*                            ;

  /* A keyword is also a name. It wins because it comes first. */
and                               return And;
array                             return Array;
begin                             return Begin;
case                              return Case;
const                             return Const;
div                               return Div;
do                                return Do;
downto                            return Downto;
else                              return Else;
end                               return End;
file                              return File;
for                               return For;
function                          return Function;
goto                              return Goto;
if                                return If;
in                                return In;
label                             return Label;
mod                               return Mod;
nil                               return Nil;
not                               return Not;
of                                return Of;
or                                return Or;
packed                            return Packed;
procedure                         return Procedure;
program                           return Program;
record                            return Record;
repeat                            return Repeat;
set                               return Set;
then                              return Then;
to                                return To;
type                              return Type;
until                             return Until;
var                               return Var;
while                             return While;
with                              return With;
otherwise                         return Otherwise;
shl|"<<"                          return Shl;
shr|">>"                          return Shr;
uses                              return Uses;
xor                               return Xor;
forward                           return Forward;
inline                            return Inline;
out                               return Out;
[a-z_][a-z0-9_]*                  return Identifier;

  /* "1." is a real, but 1..5 is a range. The slash looks ahead without taking what it sees. */
{digits}/"."[.)]                  return Integer;
{digits}|\$[0-9a-f]+|&[0-7]+|%[01]+ return Integer;
{digits}("."[0-9]*)?{exponent}?   return Real;
({quoted}|{code})+                return String;

"+"                               return Plus;
"-"                               return Minus;
"*"                               return Star;
"/"                               return Slash;
"**"                              return Power;
"="                               return Equal;
"<>"                              return NotEqual;
"<"                               return Less;
"<="                              return LessEqual;
">"                               return Greater;
">="                              return GreaterEqual;
"("                               return LeftParen;
")"                               return RightParen;
"["|"(."                          return LeftBracket;
"]"|".)"                          return RightBracket;
"."                               return Dot;
".."                              return DotDot;
","                               return Comma;
":"                               return Colon;
";"                               return Semicolon;
"^"                               return Caret;
"@"                               return At;
":="                              return Assign;
"+="                              return PlusAssign;
"-="                              return MinusAssign;
"*="                              return StarAssign;
"/="                              return SlashAssign;
