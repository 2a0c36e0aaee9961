// Walking the checked tree. `for_each_child(node, visit)` calls `visit` on each expression and
// statement directly inside the node, in the order in which they run.
#pragma once

#include "sema/tree.h"

namespace duet::sema {

template <class Visit>
void for_each_child(const Expr& node, Visit&& visit) {
  const auto all = [&](const auto& children) {
    for (const Expr* child : children) {
      if (child != nullptr) visit(*child);
    }
  };
  using Children = std::initializer_list<const Expr*>;
  switch (node.kind) {
    case ExprKind::Invalid:
    case ExprKind::Ordinal:
    case ExprKind::Real:
    case ExprKind::Text:
    case ExprKind::RoutineValue:
    case ExprKind::Use: return;
    case ExprKind::Element: return all(Children{node.to<Element>().base, node.to<Element>().index});
    case ExprKind::Selection: return visit(*node.to<Selection>().base);
    case ExprKind::Dereference: return visit(*node.to<Dereference>().pointer);
    case ExprKind::Buffer: return visit(*node.to<Buffer>().file);
    case ExprKind::Reinterpret: return visit(*node.to<Reinterpret>().operand);
    case ExprKind::Aggregate: return all(node.to<Aggregate>().parts);
    case ExprKind::SetValue:
      for (const Member& member : node.to<SetValue>().members)
        all(Children{member.low, member.high});
      return;
    case ExprKind::Unary: return visit(*node.to<Unary>().operand);
    case ExprKind::Binary: return all(Children{node.to<Binary>().left, node.to<Binary>().right});
    case ExprKind::Concatenation: return all(node.to<Concatenation>().parts);
    case ExprKind::Convert: return visit(*node.to<Convert>().operand);
    case ExprKind::AddressOf: return visit(*node.to<AddressOf>().operand);
    case ExprKind::Intrinsic: return all(node.to<Intrinsic>().operands);
    case ExprKind::Call: visit(*node.to<Call>().callee); return all(node.to<Call>().arguments);
    case ExprKind::RuntimeCall: return all(node.to<RuntimeCall>().arguments);
  }
}

template <class Visit>
void for_each_child(const Stmt& node, Visit&& visit) {
  const auto each = [&](const auto*... children) {
    ((children != nullptr ? visit(*children) : void()), ...);
  };
  switch (node.kind) {
    case StmtKind::Assign: return each(node.to<Assign>().value, node.to<Assign>().target);
    case StmtKind::Evaluate: return each(node.to<Evaluate>().call);
    case StmtKind::Block:
      for (const Stmt* statement : node.to<Block>().statements) each(statement);
      return;
    case StmtKind::With:
      return each(node.to<With>().place, node.to<With>().prelude, node.to<With>().body);
    case StmtKind::If:
      return each(node.to<If>().condition, node.to<If>().then_part, node.to<If>().else_part);
    case StmtKind::Case:
      each(node.to<Case>().selector);
      for (const Arm& arm : node.to<Case>().arms) each(arm.body);
      return each(node.to<Case>().else_part);
    case StmtKind::While: return each(node.to<While>().condition, node.to<While>().body);
    case StmtKind::Repeat: return each(node.to<Repeat>().body, node.to<Repeat>().condition);
    case StmtKind::For: return each(node.to<For>().first, node.to<For>().last, node.to<For>().body);
    case StmtKind::Labelled: return each(node.to<Labelled>().body);
    case StmtKind::Goto:
    case StmtKind::Leave: return;
  }
}

}  // namespace duet::sema
