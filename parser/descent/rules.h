// The rules of the descent parser, which call one another recursively. Each has its EBNF above its
// definition, and returns the tree of what it read. After an error it still returns a node, so that
// its caller needs no special case; that tree is thrown away.
#pragma once

#include "parser/descent/parser.h"

namespace duet::parser::descent {

// declarations.cpp
const ast::Program* program(Parser& p);
const ast::Header* header(Parser& p);
Nodes<ast::Identifier> uses_clause(Parser& p);
const ast::Block* block(Parser& p);
const ast::Declaration* declaration(Parser& p);
const ast::Declaration* label_section(Parser& p);
const Expr* label_name(Parser& p);
const ast::ConstDefinition* const_definition(Parser& p);
const ast::TypeDefinition* type_definition(Parser& p);
const ast::Variables* var_declaration(Parser& p);
const Expr* initial_value(Parser& p);
Nodes<ast::FieldValue> field_values(Parser& p);
const ast::Declaration* routine(Parser& p);
bool inlining(Parser& p);
const ast::RoutineType* heading(Parser& p);
Formals formals(Parser& p);
const ast::Parameters* parameter(Parser& p);

// types.cpp
const ast::Type* type_denoter(Parser& p);
const ast::Type* simple_type(Parser& p);
const ast::Type* structured_type(Parser& p);
const ast::Type* array_type(Parser& p, const Rule& whole, bool packed);
const ast::Bounds* bounds(Parser& p, const ast::SubrangeType* names, std::size_t first);
const ast::SubrangeType* subrange(Parser& p);
const ast::Type* routine_type(Parser& p);
const ast::FieldList* field_list(Parser& p, TokenKind closer);
const ast::Variables* field(Parser& p);
const ast::VariantPart* variant_part(Parser& p, TokenKind closer);
const ast::Variant* variant(Parser& p);

// statements.cpp
const ast::Compound* compound_statement(Parser& p);
Nodes<Stmt> statements(Parser& p, TokenKind closer);
const Stmt* statement(Parser& p);

// expressions.cpp
const Expr* expression(Parser& p);
const Expr* simple_expression(Parser& p);
const Expr* term(Parser& p);
const Expr* power(Parser& p);
const Expr* factor(Parser& p);
const Expr* set_constructor(Parser& p);
const Expr* designator(Parser& p);
Nodes<Expr> indices(Parser& p);
Nodes<Expr> arguments(Parser& p);
const Expr* argument(Parser& p);
Nodes<Expr> members(Parser& p);
const Expr* member(Parser& p);
Nodes<ast::Identifier> identifiers(Parser& p);
const ast::Identifier* identifier(Parser& p);

}  // namespace duet::parser::descent
