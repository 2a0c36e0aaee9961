#include "sema/standard_syntax.h"

#include "ast/shape.h"
#include "sema/advice/reporter.h"

namespace duet::sema {
namespace {

using ast::Kind;

bool is_sign(const ast::Expr& expression) {
  const auto* unary = expression.as<ast::Unary>();
  return unary != nullptr && (unary->op == Operator::Plus || unary->op == Operator::Negate);
}

class SyntaxChecker : Reporter {
 public:
  using Reporter::Reporter;

  bool accepts(const ast::Program& tree) {
    const std::size_t errors = error_count();
    if (is_iso_mode()) visit(tree);
    return error_count() == errors;
  }

 private:
  void visit(const ast::Node& node) {
    const std::size_t errors = error_count();
    check_declaration(node);
    check_type(node);
    check_statement(node);
    check_expression(node);
    // What lies inside a refused expression or type adds nothing.
    if (error_count() > errors && node.kind != Kind::Program && node.kind != Kind::Block) return;
    for (const ast::Child& child : ast::shape_of(node, context_.names).children) visit(*child.node);
  }

  void check_declaration(const ast::Node& node) {
    const Span span = node.span;
    if (const auto* program = node.as<ast::Program>()) {
      if (program->header == nullptr) refuses({span.begin, span.begin}, ext::kNoHeading);
    } else if (const auto* block = node.as<ast::Block>()) {
      check_order(block->declarations);
    } else if (const auto* section = node.as<ast::LabelSection>()) {
      for (const ast::Expr* label : section->labels) check_label(*label);
    } else if (const auto* constant = node.as<ast::ConstDefinition>()) {
      if (constant->type == nullptr) return check_constant(*constant->value);
      refuses(span, ext::kTypedConstant);
    } else if (const auto* variables = node.as<ast::Variables>()) {
      if (variables->initial_value) refuses(variables->initial_value->span, ext::kInitialValue);
    } else if (const auto* parameters = node.as<ast::Parameters>()) {
      if (parameters->passing == ast::Passing::Const) refuses(span, ext::kConstParameter);
      if (parameters->passing == ast::Passing::Out) refuses(span, ext::kOutParameter);
    } else if (const auto* routine = node.as<ast::Routine>()) {
      if (routine->is_inline) refuses(routine->heading->span, ext::kInline);
    }
  }

  // ISO 7185 6.2.1. The kinds of section are listed in ast/nodes.h in the order that it wants.
  void check_order(ast::Nodes<ast::Declaration> sections) {
    for (std::size_t i = 1; i < sections.size(); ++i) {
      const Kind kind = sections[i]->kind;
      const Kind before = sections[i - 1]->kind;
      if (kind > before || kind == Kind::Routine) continue;
      refuses(sections[i]->span, kind == before ? ext::kRepeatedSection : ext::kSectionOrder);
    }
  }

  void check_type(const ast::Node& node) {
    const Span span = node.span;
    if (const auto* named = node.as<ast::NamedType>()) {
      if (named->length != nullptr) refuses(span, ext::kSizedString);
    } else if (const auto* subrange = node.as<ast::SubrangeType>()) {
      check_constant(*subrange->low);
      check_constant(*subrange->high);
    } else if (const auto* array = node.as<ast::ArrayType>()) {
      if (array->indices.empty()) refuses(span, ext::kUnboundedArray);
    } else if (const auto* schema = node.as<ast::ConformantArrayType>()) {
      const bool is_flat = schema->bounds.size() == 1 && schema->element->as<ast::NamedType>();
      if (schema->packed && !is_flat) refuses(span, ext::kPackedConformant);
    } else if (const auto* part = node.as<ast::VariantPart>()) {
      if (!part->tag_type->as<ast::NamedType>())
        refuses(part->tag_type->span, ext::kUnnamedTagType);
    } else if (const auto* variant = node.as<ast::Variant>()) {
      for (const ast::Expr* label : variant->labels) check_constant(*label);
    } else if (const auto* heading = node.as<ast::RoutineType>()) {
      if (heading->name == nullptr) refuses(span, ext::kProceduralType);
      if (heading->has_brackets && heading->parameters.empty())
        refuses(span, ext::kEmptyParameters);
    }
  }

  void check_statement(const ast::Node& node) {
    if (node.as<ast::ForIn>()) {
      refuses(node.span, ext::kForIn);
    } else if (const auto* assignment = node.as<ast::Assignment>()) {
      if (assignment->op != Operator::None) refuses(node.span, ext::kCompoundAssignment);
    } else if (const auto* choice = node.as<ast::Case>()) {
      if (!choice->else_part.empty()) refuses(choice->else_part.front()->span, ext::kCaseElse);
    } else if (const auto* arm = node.as<ast::CaseArm>()) {
      for (const ast::Expr* label : arm->labels) check_constant(*label);
    } else if (const auto* jump = node.as<ast::Goto>()) {
      check_label(*jump->label);
    } else if (const auto* labelled = node.as<ast::Labelled>()) {
      check_label(*labelled->label);
      if (labelled->body->as<ast::Labelled>()) refuses(node.span, ext::kSecondLabel);
    }
  }

  void check_expression(const ast::Node& node) {
    if (const auto* binary = node.as<ast::Binary>()) {
      const auto* left = binary->left->as<ast::Binary>();
      const bool compares = ast::is_comparison(binary->op);
      if (binary->op == Operator::Power) refuses(binary->operator_span, ext::kPower);
      if (!compares && is_sign(*binary->right)) refuses(binary->right->span, ext::kInnerSign);
      // The checker has better words for `a < b and c < d`.
      if (compares && left != nullptr && ast::is_comparison(left->op) && !lacks_brackets(*binary))
        refuses(binary->operator_span, ext::kChainedComparison);
    } else if (const auto* unary = node.as<ast::Unary>()) {
      if (unary->op == Operator::AddressOf) refuses(node.span, ext::kAddressOf);
      if (is_sign(*unary->operand)) refuses(unary->operand->span, ext::kInnerSign);
    } else if (const auto* call = node.as<ast::Call>()) {
      if (call->arguments.empty()) refuses(node.span, ext::kEmptyArguments);
    }
  }

  void check_constant(const ast::Expr& value) {
    if (is_standard_constant(value)) return;
    refuses(value.span, value.as<ast::Range>() ? ext::kCaseRange : ext::kConstantExpression);
  }

  void check_label(const ast::Expr& label) {
    if (label.as<ast::Identifier>()) refuses(label.span, ext::kNamedLabel);
  }
};

}  // namespace

bool check_standard_syntax(const ast::Program& tree, Program& program, Context context) {
  return SyntaxChecker(program, context).accepts(tree);
}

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

}  // namespace duet::sema
