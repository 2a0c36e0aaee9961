#include "sema/standard_syntax.h"

#include "ast/shape.h"

namespace duet::sema {
namespace {

using ast::Kind;
using ast::Operator;

bool is_sign(const ast::Expr& expression) {
  const auto* unary = expression.as<ast::Unary>();
  return unary != nullptr && (unary->op == Operator::Plus || unary->op == Operator::Negate);
}

class Walk {
 public:
  explicit Walk(Context context) : context_(context) {}

  void visit(const ast::Node& node) {
    const std::size_t errors = context_.diagnostics.error_count();
    expression(node);
    statement(node);
    type(node);
    declaration(node);
    // What lies inside a refused expression or type adds nothing.
    if (context_.diagnostics.error_count() > errors && node.kind != Kind::Program &&
        node.kind != Kind::Block) {
      return;
    }
    for (const ast::Child& child : ast::shape_of(node, context_.names).children) visit(*child.node);
  }

 private:
  void refuse_if(bool found, Span span, std::string_view feature) {
    if (found) context_.diagnostics.add(extension_error(span, feature));
  }

  void constant(const ast::Expr& value) {
    refuse_if(!is_standard_constant(value), value.span,
              value.kind == Kind::Range ? "a range as a case constant" : "a constant expression");
  }

  void label(const ast::Expr& name) {
    refuse_if(name.kind == Kind::Identifier, name.span, "a named label");
  }

  void binary(const ast::Binary& node) {
    const auto* left = node.left->as<ast::Binary>();
    const bool compares = ast::is_comparison(node.op);
    refuse_if(node.op == Operator::Power, node.operator_span, "the operator '**'");
    refuse_if(!compares && is_sign(*node.right), node.right->span, "a sign after an operator");
    // The checker has better words for `a < b and c < d`.
    refuse_if(compares && left != nullptr && ast::is_comparison(left->op) && !lacks_brackets(node),
              node.operator_span, "a comparison of a comparison, without brackets,");
  }

  void expression(const ast::Node& node) {
    if (const auto* operation = node.as<ast::Binary>()) binary(*operation);
    if (const auto* unary = node.as<ast::Unary>()) {
      refuse_if(unary->op == Operator::AddressOf, node.span, "the operator '@'");
      refuse_if(is_sign(*unary->operand), unary->operand->span, "a sign after an operator");
    }
    if (const auto* call = node.as<ast::Call>()) {
      refuse_if(call->arguments.empty(), node.span, "an empty list of arguments");
    }
  }

  void statement(const ast::Node& node) {
    refuse_if(node.kind == Kind::ForIn, node.span, "'for ... in'");
    if (const auto* assignment = node.as<ast::Assignment>()) {
      refuse_if(assignment->op != Operator::None, node.span,
                "assigning with an operator such as '+='");
    }
    if (const auto* choice = node.as<ast::Case>();
        choice != nullptr && !choice->else_part.empty()) {
      refuse_if(true, choice->else_part.front()->span, "an 'else' part in a case statement");
    }
    if (const auto* arm = node.as<ast::CaseArm>()) {
      for (const ast::Expr* value : arm->labels) constant(*value);
    }
    if (const auto* jump = node.as<ast::Goto>()) label(*jump->label);
    if (const auto* labelled = node.as<ast::Labelled>()) {
      label(*labelled->label);
      refuse_if(labelled->body->kind == Kind::Labelled, node.span, "a second label on a statement");
    }
  }

  void type(const ast::Node& node) {
    if (const auto* named = node.as<ast::NamedType>()) {
      refuse_if(named->length != nullptr, node.span, "a string type with a length");
    }
    if (const auto* subrange = node.as<ast::SubrangeType>()) {
      constant(*subrange->low);
      constant(*subrange->high);
    }
    if (const auto* array = node.as<ast::ArrayType>()) {
      refuse_if(array->indices.empty(), node.span, "an array with no bounds");
    }
    if (const auto* array = node.as<ast::ConformantArrayType>()) {
      refuse_if(
          array->packed && (array->bounds.size() > 1 || array->element->kind != Kind::NamedType),
          node.span, "a packed conformant array of several dimensions");
    }
    if (const auto* part = node.as<ast::VariantPart>()) {
      refuse_if(part->tag_type->kind != Kind::NamedType, part->tag_type->span,
                "a tag type that is not a name");
    }
    if (const auto* variant = node.as<ast::Variant>()) {
      for (const ast::Expr* value : variant->labels) constant(*value);
    }
    if (const auto* heading = node.as<ast::RoutineType>()) {
      refuse_if(heading->name == nullptr, node.span, "a procedural type");
      refuse_if(heading->has_brackets && heading->parameters.empty(), node.span,
                "an empty list of parameters");
    }
  }

  // The kinds of section are listed in ast/nodes.h in the order that the standard wants.
  void order(const ast::Block& block) {
    for (std::size_t i = 1; i < block.declarations.size(); ++i) {
      const ast::Declaration& section = *block.declarations[i];
      const Kind before = block.declarations[i - 1]->kind;
      if (section.kind > before || section.kind == Kind::Routine) continue;
      context_.diagnostics
          .add(extension_error(section.span, section.kind == before
                                                 ? "a second section of one kind"
                                                 : "declaring things in this order"))
          .with_help("the order is label, const, type, var, and then the routines");
    }
  }

  void declaration(const ast::Node& node) {
    if (const auto* program = node.as<ast::Program>(); program && program->header == nullptr) {
      refuse_if(true, {node.span.begin, node.span.begin}, "leaving out the 'program' heading");
    }
    if (const auto* block = node.as<ast::Block>()) order(*block);
    if (const auto* section = node.as<ast::LabelSection>()) {
      for (const ast::Expr* name : section->labels) label(*name);
    }
    if (const auto* definition = node.as<ast::ConstDefinition>()) {
      refuse_if(definition->type != nullptr, node.span, "a typed constant");
      if (definition->type == nullptr) constant(*definition->value);
    }
    if (const auto* variables = node.as<ast::Variables>(); variables && variables->initial_value) {
      refuse_if(true, variables->initial_value->span, "an initial value for a variable");
    }
    if (const auto* parameters = node.as<ast::Parameters>()) {
      refuse_if(parameters->passing == ast::Passing::Const, node.span, "a 'const' parameter");
      refuse_if(parameters->passing == ast::Passing::Out, node.span, "an 'out' parameter");
    }
    if (const auto* routine = node.as<ast::Routine>()) {
      refuse_if(routine->is_inline, routine->heading->span, "the directive 'inline'");
    }
  }

  Context context_;
};

}  // namespace

bool is_standard_constant(const ast::Expr& value) {
  const ast::Expr& body = is_sign(value) ? *value.to<ast::Unary>().operand : value;
  return body.kind == Kind::Identifier || body.kind == Kind::IntegerLiteral ||
         body.kind == Kind::RealLiteral || body.kind == Kind::StringLiteral;
}

bool lacks_brackets(const ast::Binary& comparison) {
  const auto* left = comparison.left->as<ast::Binary>();
  if (left == nullptr || !ast::is_comparison(comparison.op) || !ast::is_comparison(left->op)) {
    return false;
  }
  const auto* middle = left->right->as<ast::Binary>();
  while (middle != nullptr && middle->op != Operator::And && middle->op != Operator::Or) {
    const auto* inner = middle->left->as<ast::Binary>();
    middle = inner != nullptr ? inner : middle->right->as<ast::Binary>();
  }
  return middle != nullptr;
}

void refuse_extensions(const ast::Program& tree, Context context) { Walk(context).visit(tree); }

}  // namespace duet::sema
