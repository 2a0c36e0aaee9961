// Constructors for the nodes of the checked tree. They check nothing: the rules are the Checker's.
#pragma once

#include <concepts>

#include "sema/program.h"
#include "sema/walk.h"

namespace duet::sema {

class TreeBuilder {
 public:
  explicit TreeBuilder(Program& program) : program(program), types(program.types) {}

  // `fields` are those of T's own struct, in order.
  template <std::derived_from<Expr> T, class... Fields>
  T* make(Span span, const Type* type, Fields... fields) {
    const bool is_call = std::same_as<T, Call>;
    T* node = program.arena.make(T{{{kKindOf<T>, span}, false, is_call, type}, fields...});
    const auto inherit_calls = [node](const Expr& child) { node->has_calls |= child.has_calls; };
    ChildFinder<decltype(inherit_calls)> children{inherit_calls};
    node->describe(children);
    return node;
  }

  template <std::derived_from<Stmt> T, class... Fields>
  const T* make(Span span, Fields... fields) {
    return program.arena.make(T{{{kKindOf<T>, span}}, fields...});
  }

  // Switches the node's run-time check on or off.
  static const Expr* checked_if(bool on, Expr* node) {
    node->is_checked = on;
    return node;
  }

  const Expr* invalid(Span span) { return make<Invalid>(span, types.error); }
  const Expr* make_ordinal(Span span, Int value, const Type* type) {
    return make<OrdinalConstant>(span, type, static_cast<std::uint64_t>(value));
  }
  const Expr* make_string(Span span, std::string_view value) {
    return make<StringConstant>(span, types.string_constant, value);
  }
  Binary* make_binary(Span span, const Type* type, Operator op, const Expr* a, const Expr* b) {
    return make<Binary>(span, type, op, /*short_circuit=*/false, a, b);
  }
  const Expr* make_runtime_call(Span span, const Type* result, Runtime function, Exprs arguments) {
    return make<RuntimeCall>(span, result, function, arguments, /*stops_on_io_error=*/true);
  }
  const Stmt* make_statement(const Expr* call) { return make<ExprStmt>(call->span, call); }
  const Stmt* make_block(Span span, std::initializer_list<const Stmt*> statements = {}) {
    return make<Block>(span, program.arena.list(statements));
  }

  Exprs list(std::initializer_list<const Expr*> items) { return program.arena.list(items); }
  template <class T>
  void append(List<T>& items, const std::type_identity_t<T>& item) {
    items = program.arena.append(items, item);
  }

  Program& program;
  Types& types;
};

}  // namespace duet::sema
