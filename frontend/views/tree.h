// The syntax tree or the checked tree, as an outline, as JSON, or as a picture.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "ast/nodes.h"
#include "frontend/options.h"
#include "sema/program.h"

namespace duet::frontend {

std::string tree_as(Format format, const ast::Node& root, const Names& names,
                    const Sources& sources);
std::string tree_as(Format format, const sema::Program& program, const Sources& sources);

// A node of either tree, as it is shown. A child is described only when the view comes to it.
struct ShownNode {
  struct Child {
    std::string_view role;
    std::function<ShownNode()> describe;
  };

  std::string_view kind;
  Span span;
  std::string detail{};
  std::string type{};       // of an expression in the checked tree
  bool is_checked = false;  // it has a run-time check
  bool is_atom = false;     // a name or a literal, which its detail alone describes
  std::vector<Child> children{};
};

ShownNode checked_tree_of(const sema::Program& program);

std::string tree_as(Format format, const ShownNode& root, const Sources& sources);

}  // namespace duet::frontend
