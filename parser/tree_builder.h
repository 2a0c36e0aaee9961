// The nodes that are made from tokens. Both parsers build their trees through this.
#pragma once

#include <cstddef>

#include "ast/builder.h"
#include "lexer/token.h"

namespace duet::parser {

// What follows the name in a heading. `p` and `p()` differ only in `has_brackets`.
struct Formals {
  bool has_brackets;
  ast::Nodes<ast::Parameters> parameters;
};

class TreeBuilder : public ast::Builder {
 public:
  TreeBuilder(const TokenStream& stream, Arena& arena, std::vector<const ast::Node*>* log)
      : Builder(arena, stream.dialect, log), stream_(stream), tokens_(stream.tokens.data()) {}

  // The span rule of ast/nodes.h, for the tokens from index `first` up to `end`.
  Span span(std::size_t first, std::size_t end) const {
    const Offset last = end == 0 ? tokens_[0].span.begin : tokens_[end - 1].span.end;
    return {first == end ? last : tokens_[first].span.begin, last};
  }

  const ast::Identifier* identifier(const Token& token) {
    return make<ast::Identifier>(token.span, Name{token.value});
  }

  const ast::Expr* literal(const Token& token);
  const ast::Expr* unary(Span span, const Token& op, const ast::Expr* operand);
  const ast::Expr* binary(Span span, const ast::Expr* left, const Token& op,
                          const ast::Expr* right);
  const ast::Stmt* assignment(Span span, const ast::Expr* target, const Token& op,
                              const ast::Expr* value);
  const ast::RoutineType* heading(Span span, const Token& keyword, const ast::Identifier* name,
                                  Formals formals, const ast::Type* result);

 private:
  const TokenStream& stream_;
  const Token* tokens_;
};

}  // namespace duet::parser
