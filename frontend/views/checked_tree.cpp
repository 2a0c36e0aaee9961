// What `duet emit checked` shows of each node of the checked tree. Its root is the program, and
// each routine has the routines declared in it, and then its body.
#include <memory>

#include "frontend/views/tree.h"
#include "sema/describe.h"
#include "sema/walk.h"
#include "support/diagnostic_text.h"

namespace duet::frontend {
namespace {

#define X(Name, ...) #Name,
constexpr std::string_view kExpressionNames[] = {DUET_CHECKED_EXPRESSIONS(X)};
constexpr std::string_view kStatementNames[] = {DUET_CHECKED_STATEMENTS(X)};
#undef X

ShownNode show(const sema::Expr& node);
ShownNode show(const sema::Stmt& node);

// Fills in a ShownNode from what a node's `describe` says.
struct Describer {
  ShownNode shown;

  Describer& detail(std::string_view text) {
    shown.detail = text;
    return *this;
  }
  Describer& detail(ast::Operator op) { return detail(ast::spelling(op)); }
  Describer& detail(sema::Operation operation) { return detail(name_of(operation)); }
  Describer& detail(Runtime function) { return detail(name_of(function)); }
  Describer& detail(const sema::Routine* routine) { return detail(routine->spelling); }
  Describer& detail(const sema::Field* field) { return detail(field->spelling); }
  Describer& detail(const sema::Label* label) { return detail(label->spelling); }

  // Sema's own variables share a few names, so each is shown with its number.
  Describer& detail(const sema::Variable* variable) {
    if (variable->role == sema::Role::Result) return detail("result");
    if (variable->role != sema::Role::Hidden) return detail(variable->spelling);
    return detail(fmt::format("{}#{}", variable->spelling, variable->number));
  }

  Describer& child(std::string_view role, const auto* node) {
    if (node != nullptr) shown.children.push_back({role, [node] { return show(*node); }});
    return *this;
  }

  Describer& child(std::string_view role, sema::Exprs nodes) {
    for (const sema::Expr* node : nodes) child(role, node);
    return *this;
  }

  // A block directly inside another means no more than its statements, so only those are shown.
  Describer& child(std::string_view role, sema::Stmts nodes) {
    for (const sema::Stmt* node : nodes) {
      const auto* block = node->as<sema::Block>();
      block != nullptr ? child(role, block->statements) : child(role, node);
    }
    return *this;
  }
};

ShownNode show(const sema::Expr& node) {
  Describer describer{{kExpressionNames[static_cast<int>(node.kind)], node.span}};
  sema::describe(node, describer);
  ShownNode& shown = describer.shown;
  if (node.as<sema::OrdinalConstant>() || node.as<sema::RealConstant>() ||
      node.as<sema::StringConstant>())
    shown.detail = printable(sema::to_text(node));
  if (node.type != nullptr) shown.type = sema::name_of(*node.type);
  shown.is_checked = node.is_checked;
  shown.is_atom = shown.children.empty() && !shown.detail.empty() && !node.as<sema::RuntimeCall>();
  return std::move(shown);
}

ShownNode show(const sema::Stmt& node) {
  Describer describer{{kStatementNames[static_cast<int>(node.kind)], node.span}};
  sema::describe(node, describer);
  return std::move(describer.shown);
}

using NestedRoutines = std::vector<std::vector<const sema::Routine*>>;

ShownNode show(const sema::Routine& routine, const std::shared_ptr<NestedRoutines>& nested) {
  Describer describer{{routine.is_main() ? "Program" : "Routine", routine.span}};
  if (routine.spelling != "program") describer.detail(routine.spelling);
  for (const sema::Routine* inner : (*nested)[routine.number])
    describer.shown.children.push_back(
        {"routine", [inner, nested] { return show(*inner, nested); }});
  return std::move(describer.child("body", routine.body).shown);
}

}  // namespace

ShownNode checked_tree_of(const sema::Program& program) {
  const auto nested = std::make_shared<NestedRoutines>(program.routines.size());
  for (const sema::Routine& routine : program.routines) {
    if (!routine.is_main()) (*nested)[routine.parent->number].push_back(&routine);
  }
  return show(program.routines.front(), nested);
}

std::string tree_as(Format format, const sema::Program& program, const Sources& sources) {
  return tree_as(format, checked_tree_of(program), sources);
}

}  // namespace duet::frontend
