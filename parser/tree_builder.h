// Makes the nodes of the tree, in an arena. Both parsers build through this and nothing else, which
// is much of why their trees are identical.
#pragma once

#include <cstddef>
#include <vector>

#include "ast/nodes.h"
#include "lexer/token.h"

namespace duet::parser {

// What follows the name in a heading. `p` and `p()` differ only in `has_brackets`.
struct Formals {
  bool has_brackets;
  ast::Nodes<ast::Parameters> parameters;
};

class TreeBuilder {
 public:
  // Each new node is also appended to `log`, if there is one.
  TreeBuilder(const TokenStream& stream, Arena& arena, std::vector<const ast::Node*>* log = nullptr)
      : stream_(stream), tokens_(stream.tokens.data()), arena_(arena), log_(log) {}

  // `fields` are in the order that the node's struct declares them.
  template <class T, class... Fields>
  const T* make(Span span, Fields... fields) {
    const T* node = arena_.make(T{{{{kKindOf<T>, span}}}, fields...});
    if (log_ != nullptr) log_->push_back(node);
    return node;
  }

  template <class T>
  ast::Nodes<T> list(const T* first) {
    return append(ast::Nodes<T>{}, first);
  }

  template <class T>
  ast::Nodes<T> append(ast::Nodes<T> list, const std::type_identity_t<T>* item) {
    return arena_.append(list, item);
  }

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
  const ast::Parameters* routine_parameter(const ast::RoutineType* heading);

  // `t`, `t[n]` and `(t)` could each be a type or the start of a subrange, and one token of
  // lookahead cannot tell which. So both parsers read an expression; if no `..` follows it, this
  // turns it into the type that it spells.
  const ast::Type* type_from(const ast::Expr* expression);

 private:
  const TokenStream& stream_;
  const Token* tokens_;
  Arena& arena_;
  std::vector<const ast::Node*>* log_;
};

}  // namespace duet::parser
