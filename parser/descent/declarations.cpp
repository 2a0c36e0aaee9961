// The program, its declarations and its routines.
#include "parser/descent/descent.h"
#include "parser/descent/rules.h"

namespace duet::parser::descent {

const ast::Node* parse(const Input& input, TreeBuilder& build, ErrorLog& errors, Trace* trace) {
  return Parser(input, build, errors, trace).parse(input.goal);
}

const ast::Node* Parser::parse(Goal goal) {
  const ast::Node* tree = nullptr;
  switch (goal) {
    case Goal::Program: tree = program(); break;
    case Goal::Expression: tree = expression(); break;
    case Goal::Statements: {
      const Nodes<Stmt> list = statements(EndOfFile);
      tree = build_.make<ast::Compound>(build_.span(0, position()), list);
    }
  }
  if (!at(EndOfFile)) report();
  if (has_failed()) return nullptr;
  trace(Step::Kind::Accept);
  return tree;
}

// program = [ header ] [ uses-clause ] block "."
const ast::Program* Parser::program() {
  const Rule rule(*this, "program");
  const Follow follow(*this, {Procedure, Function});
  const ast::Header* first_line = at(Program) ? header() : nullptr;
  const Nodes<ast::Identifier> units = at(Uses) ? uses_clause() : Nodes<ast::Identifier>{};
  const ast::Block* main = block();
  if (!accept(Dot)) read_past_early_end();
  return build_.make<ast::Program>(rule.span(), first_line, units, main);
}

// header = "program" identifier [ "(" identifiers ")" ] ";"
const ast::Header* Parser::header() {
  const Rule rule(*this, "header");
  const Follow follow(*this, kDeclarationStart | TokenSet{Semicolon, Uses, Begin});
  advance();
  const ast::Identifier* name = identifier();
  Nodes<ast::Identifier> files{};
  if (accept(LeftParen)) {
    files = identifiers();
    expect(RightParen);
  }
  expect(Semicolon);
  return build_.make<ast::Header>(rule.span(), name, files);
}

// uses-clause = "uses" identifiers ";"
Nodes<ast::Identifier> Parser::uses_clause() {
  const Rule rule(*this, "uses_clause");
  advance();
  const Nodes<ast::Identifier> units = identifiers();
  expect(Semicolon, kDeclarationStart | Begin);
  return units;
}

// block = { declaration } compound-statement
const ast::Block* Parser::block() {
  const Rule rule(*this, "block");
  Nodes<ast::Declaration> declarations{};
  while (!at(Begin)) {
    if (at(kDeclarationStart)) {
      declarations = build_.append(declarations, declaration());
      continue;
    }
    report();
    if (looks_like_statement()) break;
    skip();
  }
  const ast::Compound* body = at(Begin) ? compound_statement() : body_without_begin();
  return build_.make<ast::Block>(rule.span(), declarations, body);
}

// declaration = label-section | "const" const-definition { const-definition }
//             | "type" type-definition { type-definition }
//             | "var" var-declaration { var-declaration } | routine
const ast::Declaration* Parser::declaration() {
  switch (peek()) {
    case Label: return label_section();
    case Const: return section<ast::ConstSection>("const_section", &Parser::const_definition);
    case Type: return section<ast::TypeSection>("type_section", &Parser::type_definition);
    case Var: return section<ast::VarSection>("var_section", &Parser::var_declaration);
    default: return routine();
  }
}

template <class Section, class Item>
const ast::Declaration* Parser::section(std::string_view name, const Item* (Parser::*item)()) {
  const Rule rule(*this, name);
  const Follow follow(*this, kDeclarationStart | TokenSet{Semicolon, Begin});
  advance();
  Nodes<Item> items = build_.list((this->*item)());
  while (at(kName) && !(has_failed() && looks_like_statement())) {
    items = build_.append(items, (this->*item)());
  }
  return build_.make<Section>(rule.span(), items);
}

// label-section = "label" label-name { "," label-name } ";"
const ast::Declaration* Parser::label_section() {
  const Rule rule(*this, "label_section");
  advance();
  Nodes<Expr> labels = build_.list(label_name());
  while (accept(Comma)) labels = build_.append(labels, label_name());
  expect(Semicolon, kDeclarationStart | Begin);
  return build_.make<ast::LabelSection>(rule.span(), labels);
}

// label-name = integer | identifier
const Expr* Parser::label_name() {
  const Rule rule(*this, "label_name");
  return at(Integer) ? build_.literal(advance()) : identifier();
}

// const-definition = identifier ( "=" expression | ":" type-denoter "=" initial-value ) ";"
const ast::ConstDefinition* Parser::const_definition() {
  const Rule rule(*this, "const_definition");
  const ast::Identifier* name = identifier();
  const ast::Type* type = accept(Colon) ? type_denoter() : nullptr;
  expect(Equal, kLiteral | LeftParen);
  const Expr* value = type != nullptr ? initial_value() : expression();
  expect(Semicolon, kName);
  return build_.make<ast::ConstDefinition>(rule.span(), name, type, value);
}

// type-definition = identifier "=" type-denoter ";"
const ast::TypeDefinition* Parser::type_definition() {
  const Rule rule(*this, "type_definition");
  const ast::Identifier* name = identifier();
  expect(Equal, kStructureStart | LeftParen);
  const ast::Type* type = type_denoter();
  expect(Semicolon, kName);
  return build_.make<ast::TypeDefinition>(rule.span(), name, type);
}

// var-declaration = identifiers ":" type-denoter [ "=" initial-value ] ";"
const ast::Variables* Parser::var_declaration() {
  const Rule rule(*this, "var_declaration");
  const Nodes<ast::Identifier> names = identifiers();
  expect(Colon, kStructureStart);
  const ast::Type* type = type_denoter();
  const Expr* value = accept(Equal) ? initial_value() : nullptr;
  expect(Semicolon, kName);
  return build_.make<ast::Variables>(rule.span(), names, type, value);
}

// initial-value = expression | "(" [ initial-value { "," initial-value } ] ")"
//               | "(" field-values ")"
//
// (1 + 2) is an expression and (1, 2) is not; the token after the first item decides.
const Expr* Parser::initial_value() {
  const Rule rule(*this, "initial_value");
  const std::size_t first = position();
  if (!accept(LeftParen)) return expression();
  const Follow follow(*this, RightParen);
  if (at(kName) && followed_by(Colon)) {
    const Nodes<ast::FieldValue> fields = field_values();
    expect(RightParen);
    return build_.make<ast::RecordValue>(rule.span(), fields);
  }
  Nodes<Expr> items{};
  if (!at(RightParen)) {
    items = build_.list(initial_value());
    while (another(Comma, {}, RightParen)) items = build_.append(items, initial_value());
  }
  expect(RightParen);
  if (items.size() != 1 || items[0]->kind == ast::Kind::ArrayValue ||
      items[0]->kind == ast::Kind::RecordValue) {
    return build_.make<ast::ArrayValue>(rule.span(), items);
  }
  ahead_ = {build_.make<ast::Parenthesized>(rule.span(), items[0]), first};
  return expression();
}

// field-values = field-value { ";" field-value } [ ";" ]
// field-value = identifier ":" initial-value
Nodes<ast::FieldValue> Parser::field_values() {
  Nodes<ast::FieldValue> fields{};
  do {
    const Rule rule(*this, "field_value");
    const ast::Identifier* name = identifier();
    expect(Colon);
    const Expr* value = initial_value();
    fields = build_.append(fields, build_.make<ast::FieldValue>(rule.span(), name, value));
  } while (accept(Semicolon) && at(kName));
  return fields;
}

// routine = heading ";" inlining ( block ";" | "forward" ";" inlining )
const ast::Declaration* Parser::routine() {
  const Rule rule(*this, "routine");
  const ast::RoutineType* first_line = heading();
  expect(Semicolon, kDeclarationStart | Begin);
  bool is_inline = inlining();
  const ast::Block* body = accept(Forward) ? nullptr : block();
  expect(Semicolon, kDeclarationStart | kStatementKeyword);
  if (body == nullptr) is_inline |= inlining();
  return build_.make<ast::Routine>(rule.span(), first_line, is_inline, body);
}

// inlining = [ "inline" ";" ]
bool Parser::inlining() {
  if (!accept(Inline)) return false;
  expect(Semicolon, kDeclarationStart | Begin);
  return true;
}

// heading = "procedure" identifier formals | "function" identifier formals [ ":" type-denoter ]
const ast::RoutineType* Parser::heading() {
  const Rule rule(*this, "heading");
  const Follow follow(*this, {Semicolon, Begin});
  const Token& keyword = advance();
  const ast::Identifier* name = identifier();
  const Formals list = formals();
  const ast::Type* result = keyword.kind == Function && accept(Colon) ? type_denoter() : nullptr;
  return build_.heading(rule.span(), keyword, name, list, result);
}

// formals = [ "(" [ parameter { ";" parameter } ] ")" ]
Formals Parser::formals() {
  if (!at(LeftParen)) return {false, {}};
  const Rule rule(*this, "formals");
  const Follow follow(*this, RightParen);
  advance();
  if (accept(RightParen)) return {true, {}};
  Nodes<ast::Parameters> list = build_.list(parameter());
  while (another(Semicolon, {}, RightParen)) list = build_.append(list, parameter());
  expect(RightParen);
  return {true, list};
}

// parameter = [ "var" | "const" | "out" ] identifiers ":" type-denoter | heading
const ast::Parameters* Parser::parameter() {
  const Rule rule(*this, "parameter");
  if (at({Procedure, Function})) return build_.routine_parameter(heading());
  ast::Passing passing = ast::Passing::Value;
  if (accept(Var)) {
    passing = ast::Passing::Var;
  } else if (accept(Const)) {
    passing = ast::Passing::Const;
  } else if (at(Out) && followed_by(kName)) {
    advance();
    passing = ast::Passing::Out;
  }
  const Nodes<ast::Identifier> names = identifiers();
  expect(Colon);
  const ast::Type* type = type_denoter();
  return build_.make<ast::Parameters>(rule.span(), passing, names, type);
}

// ---- Recovery from a `begin` too few, or an `end` too many

bool Parser::looks_like_statement() const {
  if (is_one_of(kStatementKeyword | EndOfFile)) return !is_one_of({Colon, Comma}, 1);
  return is_one_of(kName) && is_one_of(kAssignment | kSuffix, 1) && begins_afresh();
}

const ast::Compound* Parser::body_without_begin() {
  make_up(Begin);
  const Nodes<Stmt> list = statements(End);
  expect(End);
  return build_.make<ast::Compound>(Span{}, list);
}

// The main block seems to have ended, but the text goes on, and may hold other mistakes.
void Parser::read_past_early_end() {
  report();
  while (!is_one_of({Dot, EndOfFile})) block();
  if (!accept(Dot)) make_up(Dot);
}

}  // namespace duet::parser::descent
