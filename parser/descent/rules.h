// The rules of the descent parser. Each function has its rule above it, in EBNF.
//
// After a mistake a function still returns a node, so that its caller has no special case; the
// tree is then thrown away.
#pragma once

#include "parser/descent/cursor.h"

namespace duet::parser::descent {

using namespace sets;
using ast::Expr;
using ast::Nodes;
using ast::Stmt;

class Parser : Cursor {
 public:
  Parser(const Input& input, TreeBuilder& build, ErrorLog& errors, Trace* trace)
      : Cursor(input, build, errors, trace) {}

  const ast::Node* parse(Goal goal);

 private:
  // declarations.cpp
  const ast::Program* program();
  const ast::Header* header();
  Nodes<ast::Identifier> uses_clause();
  const ast::Block* block();
  const ast::Declaration* declaration();
  const ast::Declaration* label_section();
  const Expr* label_name();
  const ast::ConstDefinition* const_definition();
  const ast::TypeDefinition* type_definition();
  const ast::Variables* var_declaration();
  const Expr* initial_value();
  Nodes<ast::FieldValue> field_values();
  const ast::Declaration* routine();
  bool inlining();
  const ast::RoutineType* heading();
  Formals formals();
  const ast::Parameters* parameter();
  const ast::Compound* body_without_begin();
  void read_past_early_end();
  bool looks_like_statement() const;

  template <class Section, class Item>
  const ast::Declaration* section(std::string_view name, const Item* (Parser::*item)());

  // types.cpp
  const ast::Type* type_denoter();
  const ast::Type* simple_type();
  const ast::Type* structured_type();
  const ast::Type* array_type(const Rule& whole, bool packed);
  const ast::Bounds* bounds(const ast::SubrangeType* names, std::size_t first);
  const ast::SubrangeType* subrange();
  const ast::Type* routine_type();
  const ast::FieldList* field_list(TokenKind closer);
  const ast::Variables* field();
  const ast::VariantPart* variant_part(TokenKind closer);
  const ast::Variant* variant();

  // statements.cpp
  const ast::Compound* compound_statement();
  Nodes<Stmt> statements(TokenKind closer);
  const Stmt* statement();
  const Stmt* labelled_statement();
  const Stmt* simple_statement();
  const Stmt* if_statement();
  const Stmt* case_statement();
  const ast::CaseArm* case_arm();
  const Stmt* while_statement();
  const Stmt* repeat_statement();
  const Stmt* for_statement();
  const Stmt* with_statement();
  const Stmt* goto_statement();
  const Expr* expression_before(TokenKind keyword);
  void read_rest_of_assignment();

  // expressions.cpp
  const Expr* expression();
  const Expr* simple_expression();
  const Expr* term();
  const Expr* power();
  const Expr* factor();
  const Expr* set_constructor();
  const Expr* designator();
  Nodes<Expr> indices();
  Nodes<Expr> arguments();
  const Expr* argument();
  Nodes<Expr> members();
  const Expr* member();
  Nodes<ast::Identifier> identifiers();
  const ast::Identifier* identifier();

  // A type or an initial value that opens with "(" may turn out, only at the ")", to be the start
  // of an expression. The expression rules then take this as their first operand.
  struct ParsedAhead {
    const Expr* operand = nullptr;
    std::size_t first = 0;
  };
  std::size_t operand_start() const {
    return ahead_.operand != nullptr ? ahead_.first : position();
  }

  ParsedAhead ahead_;
};

}  // namespace duet::parser::descent
