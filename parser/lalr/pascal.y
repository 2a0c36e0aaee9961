/* The grammar of duet's Pascal, in both its modes, in the notation of yacc and Bison. The build
 * makes LALR(1) tables from it, which driver.h follows.
 *
 * The rules begin after the declarations. The action in braces runs when its rule is reduced, and
 * builds a node: $1, $2... are the values of the right side, $$ is the result, and @$ is its span.
 *
 * The two parsers get precedence in different ways. Here, the rules for simple_expression are
 * ambiguous, and %left resolves their conflicts. parser/descent/expressions.cpp has a function
 * for each level of precedence instead. Both build the same trees.
 */

%code requires {
#include "parser/tree_builder.h"
namespace duet::parser::tables { using namespace ast; }
}

%parse-param {TreeBuilder& build}

/* What a symbol on the stack can hold. %token and %type say which member each symbol uses. */
%union {
  const Token* token;
  bool flag;
  Passing passing;
  const Identifier* name;         Nodes<Identifier> names;
  const Expr* expr;               Nodes<Expr> exprs;
  const Stmt* stmt;               Nodes<Stmt> stmts;
  const Type* type;               Nodes<Type> types;
  const Declaration* declaration; Nodes<Declaration> declarations;
  const ConstDefinition* constant; Nodes<ConstDefinition> constants;
  const TypeDefinition* type_definition; Nodes<TypeDefinition> type_definitions;
  const Variables* variables;     Nodes<Variables> variables_list;
  const Parameters* parameters;   Nodes<Parameters> parameters_list;
  const FieldValue* field_value;  Nodes<FieldValue> field_values;
  const Bounds* bounds;           Nodes<Bounds> bounds_list;
  const Variant* variant;         Nodes<Variant> variants;
  const CaseArm* arm;             Nodes<CaseArm> arms;
  Formals formals;
  const SubrangeType* subrange;
  const FieldList* fields;
  const VariantPart* variant_part;
  const RoutineType* heading;
  const Compound* compound;
  const Block* block;
  const Header* header;
  const Node* tree;
}

/* Every token of lexer/tokens.def, with the same spelling, in any order. */
%token <token> IDENTIFIER "name" INTEGER "integer" REAL "real" STRING "string"
%token <token> PLUS "+" MINUS "-" STAR "*" SLASH "/" POWER "**"
%token <token> EQUAL "=" NOT_EQUAL "<>" LESS "<" LESS_EQUAL "<=" GREATER ">" GREATER_EQUAL ">="
%token <token> LEFT_PAREN "(" RIGHT_PAREN ")" LEFT_BRACKET "[" RIGHT_BRACKET "]"
%token <token> DOT "." DOT_DOT ".." COMMA "," COLON ":" SEMICOLON ";" CARET "^" AT "@"
%token <token> ASSIGN ":=" PLUS_ASSIGN "+=" MINUS_ASSIGN "-=" STAR_ASSIGN "*=" SLASH_ASSIGN "/="
%token <token> AND "and" ARRAY "array" BEGIN "begin" CASE "case" CONST "const" DIV "div" DO "do"
%token <token> DOWNTO "downto" ELSE "else" END "end" FILE_ "file" FOR "for" FUNCTION "function"
%token <token> GOTO "goto" IF "if" IN "in" LABEL "label" MOD "mod" NIL "nil" NOT "not" OF "of"
%token <token> OR "or" PACKED "packed" PROCEDURE "procedure" PROGRAM "program" RECORD "record"
%token <token> REPEAT "repeat" SET "set" THEN "then" TO "to" TYPE "type" UNTIL "until" VAR "var"
%token <token> WHILE "while" WITH "with"
%token <token> OTHERWISE "otherwise" SHL "shl" SHR "shr" USES "uses" XOR "xor"
%token <token> FORWARD "forward" INLINE "inline" OUT "out"

/* The lexer never makes these. The driver puts one first to parse a fragment, for `duet trace`. */
%token STATEMENTS_GOAL "<statements>" EXPRESSION_GOAL "<expression>"

/* In a shift/reduce conflict, the precedence of the lookahead is compared with that of the rule,
   which is that of its last token. Later lines are higher. The higher wins, and %left reduces on a
   tie.

   The dangling else: "else" is higher than "then", so it is shifted and joins the nearest `if`. */
%precedence "then"
%precedence "else"

/* From the loosest to the tightest. Comparisons are looser still, by the rule for `expression`. */
%left "+" "-" "or" "xor"
%left "*" "/" "div" "mod" "and" "shl" "shr"
%precedence SIGN
%left "**"
%precedence "not" "@"

%type <tree> goal pascal_program
%type <header> header
%type <block> block
%type <declaration> declaration routine
%type <declarations> declarations
%type <constant> const_definition
%type <constants> const_definitions
%type <type_definition> type_definition
%type <type_definitions> type_definitions
%type <variables> var_declaration field
%type <variables_list> var_declarations fixed_part
%type <heading> heading
%type <formals> formals
%type <parameters> parameter
%type <parameters_list> parameters
%type <passing> passing
%type <type> type_denoter result_type
%type <types> types
%type <subrange> subrange
%type <bounds> bounds
%type <bounds_list> bounds_list
%type <fields> field_list
%type <variant_part> variant_part
%type <variant> variant
%type <variants> variants
%type <stmt> statement
%type <stmts> statements case_else
%type <compound> compound_statement
%type <arm> case_arm
%type <arms> case_arms
%type <expr> expression simple_expression primary designator argument member label_name
%type <expr> initial_value aggregate
%type <exprs> expressions arguments members labels designators initial_values
%type <field_value> field_value
%type <field_values> field_values
%type <name> identifier
%type <names> identifiers enumerators uses_clause
%type <token> relation assignment_operator
%type <flag> packing inlining direction

%start goal

%%

goal
  : pascal_program
  | "<statements>" statements                       { $$ = build.make<Compound>(@$, $2); }
  | "<expression>" expression                       { $$ = $2; }
  ;

/* ---- The program and its declarations */

pascal_program
  : header uses_clause block "."                    { $$ = build.make<Program>(@$, $1, $2, $3); }
  ;

header
  : %empty                                          { $$ = nullptr; }
  | "program" identifier ";"                        { $$ = build.make<Header>(@$, $2); }
  | "program" identifier "(" identifiers ")" ";"    { $$ = build.make<Header>(@$, $2, $4); }
  ;

uses_clause
  : %empty                                          { $$ = {}; }
  | "uses" identifiers ";"                          { $$ = $2; }
  ;

block
  : declarations compound_statement                 { $$ = build.make<Block>(@$, $1, $2); }
  ;

declarations
  : %empty                                          { $$ = {}; }
  | declarations declaration                        { $$ = build.append($1, $2); }
  ;

declaration
  : "label" labels ";"                              { $$ = build.make<LabelSection>(@$, $2); }
  | "const" const_definitions                       { $$ = build.make<ConstSection>(@$, $2); }
  | "type" type_definitions                         { $$ = build.make<TypeSection>(@$, $2); }
  | "var" var_declarations                          { $$ = build.make<VarSection>(@$, $2); }
  | routine
  ;

labels
  : label_name                                      { $$ = build.list($1); }
  | labels "," label_name                           { $$ = build.append($1, $3); }
  ;

label_name
  : "integer"                                       { $$ = build.literal(*$1); }
  | identifier                                      { $$ = $1; }
  ;

const_definitions
  : const_definition                                { $$ = build.list($1); }
  | const_definitions const_definition              { $$ = build.append($1, $2); }
  ;

const_definition
  : identifier "=" expression ";"                   { $$ = build.make<ConstDefinition>(@$, $1, nullptr, $3); }
  | identifier ":" type_denoter "=" initial_value ";" { $$ = build.make<ConstDefinition>(@$, $1, $3, $5); }
  ;

type_definitions
  : type_definition                                 { $$ = build.list($1); }
  | type_definitions type_definition                { $$ = build.append($1, $2); }
  ;

type_definition
  : identifier "=" type_denoter ";"                 { $$ = build.make<TypeDefinition>(@$, $1, $3); }
  ;

var_declarations
  : var_declaration                                 { $$ = build.list($1); }
  | var_declarations var_declaration                { $$ = build.append($1, $2); }
  ;

var_declaration
  : identifiers ":" type_denoter ";"                { $$ = build.make<Variables>(@$, $1, $3); }
  | identifiers ":" type_denoter "=" initial_value ";" { $$ = build.make<Variables>(@$, $1, $3, $5); }
  ;

/* (1 + 2) is an expression and (1, 2) is not; the token after the first item decides. So an
   array of one plain element parses as an expression, and sema sorts that out. */
initial_value
  : expression
  | aggregate
  ;

aggregate
  : "(" ")"                                         { $$ = build.make<ArrayValue>(@$); }
  | "(" aggregate ")"                               { $$ = build.make<ArrayValue>(@$, build.list($2)); }
  | "(" initial_values ")"                          { $$ = build.make<ArrayValue>(@$, $2); }
  | "(" field_values optional_semicolon ")"         { $$ = build.make<RecordValue>(@$, $2); }
  ;

initial_values
  : initial_value "," initial_value                 { $$ = build.append(build.list($1), $3); }
  | initial_values "," initial_value                { $$ = build.append($1, $3); }
  ;

field_values
  : field_value                                     { $$ = build.list($1); }
  | field_values ";" field_value                    { $$ = build.append($1, $3); }
  ;

field_value
  : identifier ":" initial_value                    { $$ = build.make<FieldValue>(@$, $1, $3); }
  ;

/* ---- Routines */

routine
  : heading ";" inlining block ";"                  { $$ = build.make<Routine>(@$, $1, $3, $4); }
  | heading ";" inlining "forward" ";" inlining     { $$ = build.make<Routine>(@$, $1, $3 || $6); }
  ;

inlining
  : %empty                                          { $$ = false; }
  | "inline" ";"                                    { $$ = true; }
  ;

heading
  : "procedure" identifier formals                  { $$ = build.heading(@$, *$1, $2, $3, nullptr); }
  | "function" identifier formals result_type       { $$ = build.heading(@$, *$1, $2, $3, $4); }
  ;

/* The body of a forward function need not repeat its type. */
result_type
  : %empty                                          { $$ = nullptr; }
  | ":" type_denoter                                { $$ = $2; }
  ;

formals
  : %empty                                          { $$ = {false, {}}; }
  | "(" ")"                                         { $$ = {true, {}}; }
  | "(" parameters ")"                              { $$ = {true, $2}; }
  ;

parameters
  : parameter                                       { $$ = build.list($1); }
  | parameters ";" parameter                        { $$ = build.append($1, $3); }
  ;

parameter
  : identifiers ":" type_denoter                    { $$ = build.make<Parameters>(@$, Passing::Value, $1, $3); }
  | passing identifiers ":" type_denoter            { $$ = build.make<Parameters>(@$, $1, $2, $4); }
  | heading                                         { $$ = build.routine_parameter($1); }
  ;

passing
  : "var"                                           { $$ = Passing::Var; }
  | "const"                                         { $$ = Passing::Const; }
  | "out"                                           { $$ = Passing::Out; }
  ;

/* ---- Types */

/* The first alternative covers `t`, `string[20]` and the enumeration `(only)`, each of which
   could also begin a subrange. A bound holds no comparison, so in `const x: 1..5 = 3` the
   "=" ends the type. */
type_denoter
  : simple_expression                               { $$ = build.type_from($1); }
  | subrange                                        { $$ = $1; }
  | "(" enumerators ")"                             { $$ = build.make<EnumerationType>(@$, $2); }
  | "^" identifier                                  { $$ = build.make<PointerType>(@$, $2); }
  | packing "array" "of" type_denoter               { $$ = build.make<ArrayType>(@$, $1, Nodes<Type>{}, $4); }
  | packing "array" "[" types "]" "of" type_denoter { $$ = build.make<ArrayType>(@$, $1, $4, $7); }
  | packing "array" "[" bounds_list "]" "of" type_denoter { $$ = build.make<ConformantArrayType>(@$, $1, $4, $7); }
  | packing "record" field_list "end"               { $$ = build.make<RecordType>(@$, $1, $3); }
  | packing "set" "of" type_denoter                 { $$ = build.make<SetType>(@$, $1, $4); }
  | packing "file" "of" type_denoter                { $$ = build.make<FileType>(@$, $1, $4); }
  | "procedure" formals                             { $$ = build.heading(@$, *$1, nullptr, $2, nullptr); }
  | "function" formals ":" type_denoter             { $$ = build.heading(@$, *$1, nullptr, $2, $4); }
  ;

packing
  : %empty                                          { $$ = false; }
  | "packed"                                        { $$ = true; }
  ;

types
  : type_denoter                                    { $$ = build.list($1); }
  | types "," type_denoter                          { $$ = build.append($1, $3); }
  ;

subrange
  : simple_expression ".." simple_expression        { $$ = build.make<SubrangeType>(@$, $1, $3); }
  ;

enumerators
  : identifier "," identifier                       { $$ = build.append(build.list($1), $3); }
  | enumerators "," identifier                      { $$ = build.append($1, $3); }
  ;

bounds_list
  : bounds                                          { $$ = build.list($1); }
  | bounds_list ";" bounds                          { $$ = build.append($1, $3); }
  ;

bounds
  : subrange ":" identifier                         { $$ = build.make<Bounds>(@$, $1, $3); }
  ;

field_list
  : %empty                                          { $$ = build.make<FieldList>(@$); }
  | fixed_part optional_semicolon                   { $$ = build.make<FieldList>(@$, $1); }
  | fixed_part ";" variant_part                     { $$ = build.make<FieldList>(@$, $1, $3); }
  | variant_part                                    { $$ = build.make<FieldList>(@$, Nodes<Variables>{}, $1); }
  ;

fixed_part
  : field                                           { $$ = build.list($1); }
  | fixed_part ";" field                            { $$ = build.append($1, $3); }
  ;

field
  : identifiers ":" type_denoter                    { $$ = build.make<Variables>(@$, $1, $3); }
  ;

variant_part
  : "case" type_denoter "of" variants optional_semicolon { $$ = build.make<VariantPart>(@$, nullptr, $2, $4); }
  | "case" identifier ":" type_denoter "of" variants optional_semicolon { $$ = build.make<VariantPart>(@$, $2, $4, $6); }
  ;

variants
  : variant                                         { $$ = build.list($1); }
  | variants ";" variant                            { $$ = build.append($1, $3); }
  ;

variant
  : members ":" "(" field_list ")"                  { $$ = build.make<Variant>(@$, $1, $4); }
  ;

/* ---- Statements */

compound_statement
  : "begin" statements "end"                        { $$ = build.make<Compound>(@$, $2); }
  ;

statements
  : statement                                       { $$ = build.list($1); }
  | statements ";" statement                        { $$ = build.append($1, $3); }
  ;

statement
  : %empty                                          { $$ = build.make<Empty>(@$); }
  | designator assignment_operator expression       { $$ = build.assignment(@$, $1, *$2, $3); }
  | designator                                      { $$ = build.make<CallStatement>(@$, $1); }
  | compound_statement                              { $$ = $1; }
  | "if" expression "then" statement                { $$ = build.make<If>(@$, $2, $4); }
  | "if" expression "then" statement "else" statement { $$ = build.make<If>(@$, $2, $4, $6); }
  | "case" expression "of" case_arms optional_semicolon case_else "end" { $$ = build.make<Case>(@$, $2, $4, $6); }
  | "while" expression "do" statement               { $$ = build.make<While>(@$, $2, $4); }
  | "repeat" statements "until" expression          { $$ = build.make<Repeat>(@$, $2, $4); }
  | "for" identifier ":=" expression direction expression "do" statement { $$ = build.make<For>(@$, $5, $2, $4, $6, $8); }
  | "for" identifier "in" expression "do" statement { $$ = build.make<ForIn>(@$, $2, $4, $6); }
  | "with" designators "do" statement               { $$ = build.make<With>(@$, $2, $4); }
  | "goto" label_name                               { $$ = build.make<Goto>(@$, $2); }
  | label_name ":" statement                        { $$ = build.make<Labelled>(@$, $1, $3); }
  ;

assignment_operator : ":=" | "+=" | "-=" | "*=" | "/=" ;

direction
  : "to"                                            { $$ = false; }
  | "downto"                                        { $$ = true; }
  ;

case_arms
  : case_arm                                        { $$ = build.list($1); }
  | case_arms ";" case_arm                          { $$ = build.append($1, $3); }
  ;

case_arm
  : members ":" statement                           { $$ = build.make<CaseArm>(@$, $1, $3); }
  ;

/* An "else" straight after an arm that is an open `if` goes to the `if`, like any other. */
case_else
  : %empty                                          { $$ = {}; }
  | "else" statements                               { $$ = $2; }
  | "otherwise" statements                          { $$ = $2; }
  ;

optional_semicolon
  : %empty
  | ";"                                             {}
  ;

/* ---- Expressions */

expression
  : simple_expression
  | expression relation simple_expression           { $$ = build.binary(@$, $1, *$2, $3); }
  ;

relation : "=" | "<>" | "<" | "<=" | ">" | ">=" | "in" ;

/* Ambiguous as it stands; the precedence declarations above choose among the trees. */
simple_expression
  : simple_expression "+" simple_expression         { $$ = build.binary(@$, $1, *$2, $3); }
  | simple_expression "-" simple_expression         { $$ = build.binary(@$, $1, *$2, $3); }
  | simple_expression "or" simple_expression        { $$ = build.binary(@$, $1, *$2, $3); }
  | simple_expression "xor" simple_expression       { $$ = build.binary(@$, $1, *$2, $3); }
  | simple_expression "*" simple_expression         { $$ = build.binary(@$, $1, *$2, $3); }
  | simple_expression "/" simple_expression         { $$ = build.binary(@$, $1, *$2, $3); }
  | simple_expression "div" simple_expression       { $$ = build.binary(@$, $1, *$2, $3); }
  | simple_expression "mod" simple_expression       { $$ = build.binary(@$, $1, *$2, $3); }
  | simple_expression "and" simple_expression       { $$ = build.binary(@$, $1, *$2, $3); }
  | simple_expression "shl" simple_expression       { $$ = build.binary(@$, $1, *$2, $3); }
  | simple_expression "shr" simple_expression       { $$ = build.binary(@$, $1, *$2, $3); }
  | simple_expression "**" simple_expression        { $$ = build.binary(@$, $1, *$2, $3); }
  | "+" simple_expression %prec SIGN                { $$ = build.unary(@$, *$1, $2); }
  | "-" simple_expression %prec SIGN                { $$ = build.unary(@$, *$1, $2); }
  | "not" simple_expression                         { $$ = build.unary(@$, *$1, $2); }
  | "@" simple_expression                           { $$ = build.unary(@$, *$1, $2); }
  | primary
  ;

primary
  : designator
  | "integer"                                       { $$ = build.literal(*$1); }
  | "real"                                          { $$ = build.literal(*$1); }
  | "string"                                        { $$ = build.literal(*$1); }
  | "string" "[" expressions "]"                    { $$ = build.make<Index>(@$, build.literal(*$1), $3); }
  | "nil"                                           { $$ = build.literal(*$1); }
  | "[" "]"                                         { $$ = build.make<SetConstructor>(@$); }
  | "[" members "]"                                 { $$ = build.make<SetConstructor>(@$, $2); }
  ;

designator
  : identifier                                      { $$ = $1; }
  | "(" expression ")"                              { $$ = build.make<Parenthesized>(@$, $2); }
  | designator "[" expressions "]"                  { $$ = build.make<Index>(@$, $1, $3); }
  | designator "." identifier                       { $$ = build.make<Select>(@$, $1, $3); }
  | designator "^"                                  { $$ = build.make<Dereference>(@$, $1); }
  | designator "(" ")"                              { $$ = build.make<Call>(@$, $1); }
  | designator "(" arguments ")"                    { $$ = build.make<Call>(@$, $1, $3); }
  ;

designators
  : designator                                      { $$ = build.list($1); }
  | designators "," designator                      { $$ = build.append($1, $3); }
  ;

expressions
  : expression                                      { $$ = build.list($1); }
  | expressions "," expression                      { $$ = build.append($1, $3); }
  ;

arguments
  : argument                                        { $$ = build.list($1); }
  | arguments "," argument                          { $$ = build.append($1, $3); }
  ;

argument
  : expression
  | expression ":" expression                       { $$ = build.make<Formatted>(@$, $1, $3); }
  | expression ":" expression ":" expression        { $$ = build.make<Formatted>(@$, $1, $3, $5); }
  ;

members
  : member                                          { $$ = build.list($1); }
  | members "," member                              { $$ = build.append($1, $3); }
  ;

member
  : expression
  | expression ".." expression                      { $$ = build.make<Range>(@$, $1, $3); }
  ;

identifiers
  : identifier                                      { $$ = build.list($1); }
  | identifiers "," identifier                      { $$ = build.append($1, $3); }
  ;

/* Three words are special in one place each, and ordinary names everywhere else. */
identifier
  : "name"                                          { $$ = build.identifier(*$1); }
  | "forward"                                       { $$ = build.identifier(*$1); }
  | "inline"                                        { $$ = build.identifier(*$1); }
  | "out"                                           { $$ = build.identifier(*$1); }
  ;
