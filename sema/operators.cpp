// The operators that expressions.cpp leaves out: signs, `not`, `and` and `or`, those on bits and
// those on strings. It also chooses the type in which arithmetic is done, as C does by its "usual
// arithmetic conversions".
#include "sema/checker.h"
#include "sema/folding.h"

namespace duet::sema {
namespace {

// Folding a + b + c + … copies the left part each time, so it stops at some length.
constexpr std::size_t kMaxFoldedLength = 4096;

// All the parts of a concatenation are evaluated before any is copied, so they must not be many.
constexpr std::size_t kMaxConcatenatedParts = 64;

}  // namespace

// ISO 7185 6.7.2.2: a sign takes an integer or a real, and gives the same.
const Expr* Checker::check_unary(const ast::Unary& node, const Type* hint) {
  if (node.op == Operator::AddressOf) return check_address_of(node, hint);
  const Span span = node.span;
  const Expr* x = check_value(*node.operand);
  if (x->type->is_error()) return x;
  if (node.op == Operator::Not) return build_not(span, x);
  if (!x->type->is_number()) return error_expr(span, diag::kBadSignOperand, node.op, x->type);
  if (node.op == Operator::Plus) return is_variable(*x) ? make<Convert>(span, x->type, x) : x;

  DUET_ASSERT(node.op == Operator::Negate);
  if (const auto* c = x->as<OrdinalConstant>()) return build_integer(span, -c->value());
  if (const auto* c = x->as<RealConstant>()) return make<RealConstant>(span, x->type, -c->value);
  if (x->type->is(TypeKind::Real)) return make<Unary>(span, x->type, node.op, x);
  const Type* type = dialect.wide_arithmetic ? types.int64 : types.integer;
  if (x->type->size == 8) x = convert(x, type);
  return checked_if(switches(span).overflow_checks,
                    make_binary(span, type, Operator::Subtract, make_ordinal(span, 0, type), x));
}

// ISO 7185 6.7.2.3: `not` takes a boolean. Extension: of an integer, it inverts each bit.
const Expr* Checker::build_not(Span span, const Expr* operand) {
  const Type* type = operand->type;
  const auto* constant = operand->as<OrdinalConstant>();
  if (type->is(TypeKind::Boolean)) {
    if (constant != nullptr) return make_ordinal(span, constant->bits ^ 1, types.boolean);
    return make<Unary>(span, types.boolean, Operator::Not, operand);
  }
  if (!type->is(TypeKind::Integer)) return error_expr(span, diag::kBadNotOperand, type);
  if (refuses(span, ext::kBitwiseNot)) return invalid(span);
  if (constant != nullptr)
    return build_integer(span, type == types.qword ? Int{~constant->bits} : ~constant->value());
  return make<Unary>(span, types.narrowest_integer(type->storage_range()), Operator::Not, operand);
}

// The left operand gives the right one its hint, and after `and` or `or` it may skip it.
const Expr* Checker::check_right_operand(const ast::Binary& node, const Expr* left,
                                         const Type* hint) {
  const bool may_be_skipped = is_logical(node.op) && left->type->is(TypeKind::Boolean);
  const bool may_be_text = node.right->as<ast::Identifier>() && left->type->is_textual();
  if (may_be_skipped) usage_.enter_branch();
  const Expr* right = check_value(
      *node.right, may_be_text ? left->type : hint_if_set(left->type, hint_if_set(hint)));
  if (may_be_skipped) usage_.leave_branch();
  return right;
}

// Extension: `a < b and c < d` is right as it stands if all of it is boolean.
const Expr* Checker::check_chained_comparison(const ast::Binary& node) {
  const Expr* last = check_value(*node.right);
  if (last->type->is_error()) return last;
  if (!dialect.comparisons_chain || !last->type->is(TypeKind::Boolean))
    return advice.missing_brackets(node);
  return build_binary(node.span, node.op, check_value(*node.left), last);
}

// Extension: arithmetic is done in int64, or in qword if an operand needs that.
const Type* Checker::common_integer_type(Operator op, const Type* left, const Type* right) const {
  if (!dialect.wide_arithmetic) return types.integer;
  const auto operands_like = [&](const Type* type) {
    return (left->size == type->size && left->is_signed() == type->is_signed()) +
           (right->size == type->size && right->is_signed() == type->is_signed());
  };
  if (operands_like(types.int64) > 0) return types.int64;
  const bool large_product = op == Operator::Multiply && operands_like(types.cardinal) == 2;
  return large_product || operands_like(types.qword) > 0 ? types.qword : types.int64;
}

// A constant that is not negative goes with a qword as readily as with an int64.
const Type* Checker::operand_type(const Expr* operand, const Expr* other) const {
  const auto* constant = operand->as<OrdinalConstant>();
  if (!constant || other->type->size != 8 || other->type->is_signed()) return operand->type;
  return constant->value() >= 0 ? types.qword : types.int64;
}

// Extension: a single stays a single beside an integer, or a constant that a single holds exactly.
const Type* Checker::common_real_type(const Expr* left, const Expr* right) const {
  const auto needs_real = [this](const Expr* operand) {
    const auto* c = operand->as<RealConstant>();
    return operand->type == types.real && (!c || static_cast<float>(c->value) != c->value);
  };
  const bool has_single = left->type == types.single || right->type == types.single;
  return has_single && !needs_real(left) && !needs_real(right) ? types.single : types.real;
}

// Extension: operators on bits keep the width of their operands, so `i shl 32` on an integer is i.
const Expr* Checker::build_bitwise(Span span, Operator op, const Expr* left, const Expr* right) {
  if (refuses(span, ext::kBitwiseOperator, op)) return invalid(span);
  const auto* a = left->as<OrdinalConstant>();
  const auto* b = right->as<OrdinalConstant>();
  if (a && b) return build_integer(span, evaluate(op, a->value(), b->value(), dialect));
  const auto storage_type = [this](const Expr* operand) {
    const auto* c = operand->as<OrdinalConstant>();
    return types.narrowest_integer(c && c->type->size != 8 ? Interval{c->value(), c->value()}
                                                           : operand->type->storage_range());
  };
  const Type* type = storage_type(left);
  const Type* other = storage_type(right);
  if (!is_logical(op)) {
    if (type->size < 8) type = type->is_signed() ? types.integer : types.cardinal;
  } else if (type->size == 8 || other->size == 8) {
    const bool has_qword = type == types.qword || other == types.qword;
    const bool has_int64 = type == types.int64 || other == types.int64;
    const bool has_natural_constant = (a && a->value() >= 0) || (b && b->value() >= 0);
    type = has_qword && (!has_int64 || has_natural_constant) ? types.qword : types.int64;
  } else {
    type = types.narrowest_integer(hull(type->storage_range(), other->storage_range()));
  }
  return make_binary(span, type, op, convert_unchecked(left, type), convert_unchecked(right, type));
}

// ISO 7185 6.7.2.3: `and` and `or` take booleans. The standard leaves it open whether both are
// evaluated; here the right one is skipped if the left one decides, except under {$B+}.
const Expr* Checker::build_logical(Span span, Operator op, const Expr* left, const Expr* right) {
  const auto* a = left->as<OrdinalConstant>();
  const auto* b = right->as<OrdinalConstant>();
  if (a && b)
    return make_ordinal(span, evaluate(op, a->value(), b->value(), dialect), types.boolean);
  const bool short_circuit = op != Operator::Xor && !switches(span).full_booleans;
  return make<Binary>(span, types.boolean, op, short_circuit, left, right);
}

// ISO 7185 6.7.2.5: strings of one length are compared lexicographically. Extension: of any length.
const Expr* Checker::build_string_comparison(Span span, Operator op, const Expr* left,
                                             const Expr* right) {
  for (const auto& [one, other] : {std::pair{left, right}, std::pair{right, left}}) {
    if (one->type->is(TypeKind::Char) && !is_constant(*one) && advice.mistaken_for_char(*other))
      return invalid(span);
  }
  if (dialect.strict_types) {
    const std::size_t a = standard_length(*left);
    const std::size_t b = standard_length(*right);
    if (a == 0 || b == 0) return nullptr;
    if (a != b) return error_expr(span, diag::kUnequalLengths, a, b);
  }
  left = convert_to_string(left);
  right = convert_to_string(right);
  if (const Expr* constant = fold_comparison(span, op, left, right)) return constant;
  return make_binary(span, types.boolean, op, left, right);
}

// Extension: `+` joins strings and chars. A chain a + b + c becomes one node.
const Expr* Checker::build_concatenation(Span span, const Expr* left, const Expr* right) {
  if (left->type->is_error() || right->type->is_error()) return invalid(span);
  if (refuses(span, ext::kConcatenation)) return invalid(span);
  if (is_constant(*left) && is_constant(*right)) {
    const std::string_view a = convert_to_string(left)->to<StringConstant>().value;
    const std::string_view b = convert_to_string(right)->to<StringConstant>().value;
    if (a.size() + b.size() <= kMaxFoldedLength)
      return make_string(span, program.arena.copy(std::string(a).append(b)));
  }
  const auto as_part = [this](const Expr* each) {
    return each->type->is(TypeKind::Char) ? each : convert_to_string(each);
  };
  const auto is_long = [this](const Expr* each) {
    const auto* constant = each->as<StringConstant>();
    if (constant && each->type == types.string_constant) return constant->value.size() > 255;
    return each->type->is(TypeKind::LongString) || each->type->size > types.string->size;
  };
  // Under {$H+} a constant is a long string.
  const bool has_constant = left->as<StringConstant>() || right->as<StringConstant>();
  const Type* type = is_long(left) || is_long(right) ? types.ansistring
                     : has_constant                  ? default_string_type(span)
                                                     : types.string;
  // A sum of short strings is cut at 255 before a long one joins it.
  const auto* chain = left->as<Concatenation>();
  const bool extends = chain && chain->type == type && chain->parts.size() < kMaxConcatenatedParts;
  Exprs parts = extends ? chain->parts : list({as_part(left)});
  append(parts, as_part(right));
  return make<Concatenation>(span, type, parts);
}

}  // namespace duet::sema
