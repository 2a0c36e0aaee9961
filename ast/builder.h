// Makes the nodes of a tree. Both parsers build through this, and through nothing else.
#pragma once

#include <vector>

#include "ast/nodes.h"
#include "support/dialect.h"

namespace duet::ast {

class Builder {
 public:
  // Each new node is also appended to `log`, if there is one.
  Builder(Arena& arena, const Dialect& dialect, std::vector<const Node*>* log = nullptr)
      : arena_(arena), sign_covers_term_(dialect.sign_covers_term), log_(log) {}

  // `fields` are in the order that the node's struct declares them.
  template <class T, class... Fields>
  const T* make(Span span, Fields... fields) {
    const T* node = arena_.make(T{{{{kKindOf<T>, span}}}, fields...});
    if (log_ != nullptr) log_->push_back(node);
    return node;
  }

  template <class T>
  Nodes<T> list(const T* first) {
    return append(Nodes<T>{}, first);
  }

  template <class T>
  Nodes<T> append(Nodes<T> list, const std::type_identity_t<T>* item) {
    return arena_.append(list, item);
  }

  const Expr* binary(Span span, Operator op, Span operator_span, const Expr* left,
                     const Expr* right);

  // `t`, `t[n]` and `(t)` could each be a type or the start of a subrange, and one token of
  // lookahead cannot tell which. So both parsers read an expression; if no `..` follows it, this
  // turns it into the type that it spells.
  const Type* type_from(const Expr* expression);

  const Parameters* routine_parameter(const RoutineType* heading);

 private:
  Arena& arena_;
  bool sign_covers_term_;
  std::vector<const Node*>* log_;
};

}  // namespace duet::ast
