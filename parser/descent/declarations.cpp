// Recursive descent for the program, its declarations and its routines. Parsing begins here, with a
// call of the function for the start symbol. Each kind of declaration has its own keyword, so one
// token of lookahead chooses the rule.
#include "parser/descent/rules.h"

namespace duet::parser::descent {
namespace {

// A keyword and one or more definitions: the form of the "const", "type" and "var" sections.
template <class Section, class Item>
const ast::Declaration* section(Parser& p, std::string_view name, const Item* (*item)(Parser&)) {
  const Rule rule(p, name);
  const SyncSet sync(p, kDeclarationStart | TokenSet{Semicolon, Begin});
  p.advance();
  Nodes<Item> items = p.build.list(item(p));
  while (p.at(kName) && !p.has_strayed_into_statements()) items = p.build.append(items, item(p));
  return rule.make<Section>(items);
}

}  // namespace

const ast::Node* parse(const Input& input, TreeBuilder& build, ErrorLog& errors, Trace* trace) {
  Parser p(input, build, errors, trace);
  switch (input.goal) {
    case Goal::Program: return p.finish(program(p));
    case Goal::Expression: return p.finish(expression(p));
    case Goal::Statements: {
      const Nodes<Stmt> list = statements(p, EndOfFile);
      return p.finish(build.make<ast::Compound>(build.span(0, p.position()), list));
    }
  }
  DUET_UNREACHABLE();
}

// program = [ header ] [ uses-clause ] block "."
const ast::Program* program(Parser& p) {
  const Rule rule(p, "program");
  const SyncSet sync(p, {Procedure, Function});
  const ast::Header* head = p.at(Program) ? header(p) : nullptr;
  const Nodes<ast::Identifier> units = p.at(Uses) ? uses_clause(p) : Nodes<ast::Identifier>{};
  const ast::Block* main = block(p);
  if (!p.accept(Dot)) p.recover_program_end();
  return rule.make<ast::Program>(head, units, main);
}

// header = "program" identifier [ "(" identifiers ")" ] ";"
const ast::Header* header(Parser& p) {
  const Rule rule(p, "header");
  const SyncSet sync(p, kDeclarationStart | TokenSet{Semicolon, Uses, Begin});
  p.advance();
  const ast::Identifier* name = identifier(p);
  Nodes<ast::Identifier> files{};
  if (p.accept(LeftParen)) {
    files = identifiers(p);
    p.expect(RightParen);
  }
  p.expect(Semicolon);
  return rule.make<ast::Header>(name, files);
}

// uses-clause = "uses" identifiers ";"
Nodes<ast::Identifier> uses_clause(Parser& p) {
  const Rule rule(p, "uses_clause");
  p.advance();
  const Nodes<ast::Identifier> units = identifiers(p);
  p.expect(Semicolon, kDeclarationStart | Begin);
  return units;
}

// block = { declaration } compound-statement
const ast::Block* block(Parser& p) {
  const Rule rule(p, "block");
  Nodes<ast::Declaration> declarations{};
  while (!p.at(Begin)) {
    if (p.at(kDeclarationStart)) {
      declarations = p.build.append(declarations, declaration(p));
    } else if (!p.recover_declaration()) {
      break;
    }
  }
  const ast::Compound* body = p.at(Begin) ? compound_statement(p) : p.recover_body();
  return rule.make<ast::Block>(declarations, body);
}

// declaration = label-section | "const" const-definition { const-definition }
//             | "type" type-definition { type-definition }
//             | "var" var-declaration { var-declaration } | routine
const ast::Declaration* declaration(Parser& p) {
  switch (p.peek()) {
    case Label: return label_section(p);
    case Const: return section<ast::ConstSection>(p, "const_section", const_definition);
    case Type: return section<ast::TypeSection>(p, "type_section", type_definition);
    case Var: return section<ast::VarSection>(p, "var_section", var_declaration);
    case Procedure:
    case Function: return routine(p);
    default: DUET_UNREACHABLE();
  }
}

// label-section = "label" label-name { "," label-name } ";"
const ast::Declaration* label_section(Parser& p) {
  const Rule rule(p, "label_section");
  p.advance();
  Nodes<Expr> labels = p.build.list(label_name(p));
  while (p.accept(Comma)) labels = p.build.append(labels, label_name(p));
  p.expect(Semicolon, kDeclarationStart | Begin);
  return rule.make<ast::LabelSection>(labels);
}

// label-name = integer | identifier
const Expr* label_name(Parser& p) {
  const Rule rule(p, "label_name");
  return p.at(Integer) ? p.build.literal(p.advance()) : identifier(p);
}

// const-definition = identifier ( "=" expression | ":" type-denoter "=" initial-value ) ";"
const ast::ConstDefinition* const_definition(Parser& p) {
  const Rule rule(p, "const_definition");
  const ast::Identifier* name = identifier(p);
  const ast::Type* type = p.accept(Colon) ? type_denoter(p) : nullptr;
  p.expect(Equal, kLiteral | LeftParen);
  const Expr* value = type != nullptr ? initial_value(p) : expression(p);
  p.expect(Semicolon, kName);
  return rule.make<ast::ConstDefinition>(name, type, value);
}

// type-definition = identifier "=" type-denoter ";"
const ast::TypeDefinition* type_definition(Parser& p) {
  const Rule rule(p, "type_definition");
  const ast::Identifier* name = identifier(p);
  p.expect(Equal, kStructureStart | LeftParen);
  const ast::Type* type = type_denoter(p);
  p.expect(Semicolon, kName);
  return rule.make<ast::TypeDefinition>(name, type);
}

// var-declaration = identifiers ":" type-denoter [ "=" initial-value ] ";"
const ast::Variables* var_declaration(Parser& p) {
  const Rule rule(p, "var_declaration");
  const Nodes<ast::Identifier> names = identifiers(p);
  p.expect(Colon, kStructureStart);
  const ast::Type* type = type_denoter(p);
  const Expr* value = p.accept(Equal) ? initial_value(p) : nullptr;
  p.expect(Semicolon, kName);
  return rule.make<ast::Variables>(names, type, value);
}

// initial-value = expression | "(" [ initial-value { "," initial-value } ] ")"
//               | "(" field-values ")"
//
// (1 + 2) is an expression and (1, 2) is not; the token after the first item decides.
const Expr* initial_value(Parser& p) {
  const Rule rule(p, "initial_value");
  const std::size_t first = p.position();
  if (!p.accept(LeftParen)) return expression(p);
  const SyncSet sync(p, RightParen);
  if (p.at(kName) && p.followed_by(Colon)) {
    const Nodes<ast::FieldValue> fields = field_values(p);
    p.expect(RightParen);
    return rule.make<ast::RecordValue>(fields);
  }
  Nodes<Expr> items{};
  if (!p.at(RightParen)) {
    items = p.build.list(initial_value(p));
    while (p.accept_separator(Comma, RightParen)) items = p.build.append(items, initial_value(p));
  }
  p.expect(RightParen);
  if (items.size() != 1 || items[0]->kind == ast::Kind::ArrayValue ||
      items[0]->kind == ast::Kind::RecordValue) {
    return rule.make<ast::ArrayValue>(items);
  }
  p.pending = {rule.make<ast::Parenthesized>(items[0]), first};
  return expression(p);
}

// field-values = field-value { ";" field-value } [ ";" ]
// field-value = identifier ":" initial-value
Nodes<ast::FieldValue> field_values(Parser& p) {
  Nodes<ast::FieldValue> fields{};
  do {
    const Rule rule(p, "field_value");
    const ast::Identifier* name = identifier(p);
    p.expect(Colon);
    const Expr* value = initial_value(p);
    fields = p.build.append(fields, rule.make<ast::FieldValue>(name, value));
  } while (p.accept(Semicolon) && p.at(kName));
  return fields;
}

// routine = heading ";" inlining ( block ";" | "forward" ";" inlining )
const ast::Declaration* routine(Parser& p) {
  const Rule rule(p, "routine");
  const ast::RoutineType* head = heading(p);
  p.expect(Semicolon, kDeclarationStart | Begin);
  bool is_inline = inlining(p);
  const ast::Block* body = p.accept(Forward) ? nullptr : block(p);
  p.expect(Semicolon, kDeclarationStart | kStatementKeyword);
  if (body == nullptr) is_inline |= inlining(p);
  return rule.make<ast::Routine>(head, is_inline, body);
}

// inlining = [ "inline" ";" ]
bool inlining(Parser& p) {
  if (!p.accept(Inline)) return false;
  p.expect(Semicolon, kDeclarationStart | Begin);
  return true;
}

// heading = "procedure" identifier formals | "function" identifier formals [ ":" type-denoter ]
const ast::RoutineType* heading(Parser& p) {
  const Rule rule(p, "heading");
  const SyncSet sync(p, {Semicolon, Begin});
  const Token& keyword = p.advance();
  const ast::Identifier* name = identifier(p);
  const Formals list = formals(p);
  const ast::Type* result = keyword.kind == Function && p.accept(Colon) ? type_denoter(p) : nullptr;
  return p.build.heading(rule.span(), keyword, name, list, result);
}

// formals = [ "(" [ parameter { ";" parameter } ] ")" ]
Formals formals(Parser& p) {
  if (!p.at(LeftParen)) return {false, {}};
  const Rule rule(p, "formals");
  const SyncSet sync(p, RightParen);
  p.advance();
  if (p.accept(RightParen)) return {true, {}};
  Nodes<ast::Parameters> list = p.build.list(parameter(p));
  while (p.accept_separator(Semicolon, RightParen)) list = p.build.append(list, parameter(p));
  p.expect(RightParen);
  return {true, list};
}

// parameter = [ "var" | "const" | "out" ] identifiers ":" type-denoter | heading
const ast::Parameters* parameter(Parser& p) {
  const Rule rule(p, "parameter");
  if (p.at({Procedure, Function})) return p.build.routine_parameter(heading(p));
  ast::Passing passing = ast::Passing::Value;
  if (p.accept(Var)) {
    passing = ast::Passing::Var;
  } else if (p.accept(Const)) {
    passing = ast::Passing::Const;
  } else if (p.at(Out) && p.followed_by(kName)) {
    p.advance();
    passing = ast::Passing::Out;
  }
  const Nodes<ast::Identifier> names = identifiers(p);
  p.expect(Colon);
  const ast::Type* type = type_denoter(p);
  return rule.make<ast::Parameters>(passing, names, type);
}

}  // namespace duet::parser::descent
