// Arithmetic, logic and concatenation: the type of each result, and its value if that is constant.
#include <cmath>

#include "sema/checker.h"
#include "sema/standard_syntax.h"

namespace duet::sema {
namespace {

// Folding a + b + c + … copies the left part each time, so it stops at some length.
constexpr std::size_t kLongestFoldedString = 4096;

// All the parts of a concatenation are evaluated before any is copied, so they must not be many.
constexpr std::size_t kMaxJoinedAtOnce = 64;

// No integer type holds this.
constexpr Int kOverflow = Int{1} << 100;

bool is_logical(Operator op) {
  return op == Operator::And || op == Operator::Or || op == Operator::Xor;
}

Int multiply(Int a, Int b) {
  Int product = 0;
  return __builtin_mul_overflow(a, b, &product) ? kOverflow : product;
}

Int fold(Operator op, Int a, Int b, const Dialect& dialect) {
  const auto bits = static_cast<std::uint64_t>(a);
  const auto count = static_cast<unsigned>(b) % 64;
  switch (op) {
    case Operator::Add: return a + b;
    case Operator::Subtract: return a - b;
    case Operator::Multiply: return multiply(a, b);
    case Operator::Div: return a / b;
    case Operator::Mod: return dialect.mod_is_positive && a % b < 0 ? a % b + b : a % b;
    case Operator::And: return a & b;
    case Operator::Or: return a | b;
    case Operator::Xor: return a ^ b;
    case Operator::Shl:
      return a > INT64_MAX ? Int{bits << count} : Int{static_cast<std::int64_t>(bits << count)};
    case Operator::Shr: return count == 0 ? a : Int{bits >> count};
    default: break;
  }
  if (a >= -1 && a <= 1) return b == 0 || (a == -1 && b % 2 == 0) ? 1 : a;
  Int power = b < 0 ? 0 : 1;
  for (; b > 0 && power < kOverflow && power > -kOverflow; --b) power = multiply(power, a);
  return power;
}

double fold(Operator op, double a, double b) {
  switch (op) {
    case Operator::Add: return a + b;
    case Operator::Subtract: return a - b;
    case Operator::Multiply: return a * b;
    case Operator::Divide: return a / b;
    default: return std::pow(a, b);
  }
}

}  // namespace

const Expr* Checker::integer_constant(Span span, Int value) {
  if (types.integer->range.contains(value)) return ordinal(span, value, types.integer);
  const Type* type = types.narrowest_integer({value, value});
  if (dialect.wide_arithmetic && type->range.contains(value)) return ordinal(span, value, type);
  report(Code::OutOfRange, span, "this value is too large for {}",
         dialect.wide_arithmetic ? "any integer type" : "an integer, whose limit is maxint");
  return invalid(span);
}

const Expr* Checker::real_constant(Span span, double value) {
  if (std::isfinite(value)) return make<RealConstant>(span, types.real, value);
  report(Code::OutOfRange, span, "this value is {}",
         std::isnan(value) ? "not a number" : "too large for a real");
  return invalid(span);
}

const Expr* Checker::unary(const ast::Unary& source, const Type* wanted) {
  if (source.op == Operator::AddressOf) return address(source, wanted);
  const Span span = source.span;
  const Expr* operand = value(*source.operand);
  const Type* type = operand->type;
  const auto* known = operand->as<OrdinalConstant>();
  if (type->is_error()) return operand;
  if (source.op == Operator::Not && type->is(TypeKind::Boolean)) {
    if (known != nullptr) return ordinal(span, known->bits ^ 1, types.boolean);
    return make<Unary>(span, types.boolean, source.op, operand);
  }
  if (source.op == Operator::Not && type->is(TypeKind::Integer)) {
    if (refuse_extension(span, "'not' of an integer")) return invalid(span);
    if (known == nullptr) {
      return make<Unary>(span, types.narrowest_integer(type->storage_range()), source.op, operand);
    }
    return integer_constant(span, type == types.qword ? Int{~known->bits} : ~known->value());
  }
  if (source.op == Operator::Not || !type->is_number()) {
    Diagnostic& error = report(Code::BadOperands, span, "'{}' cannot be applied to {}",
                               ast::spelling(source.op), a_value_of(*type));
    if (source.op == Operator::Not) error.with_help("'not' binds tightly: write 'not (a = b)'");
    return invalid(span);
  }
  if (source.op == Operator::Plus) {
    return is_variable(*operand) ? make<Convert>(span, type, operand) : operand;
  }
  if (known != nullptr) return integer_constant(span, -known->value());
  if (const auto* real = operand->as<RealConstant>())
    return make<RealConstant>(span, type, -real->value);
  if (type->is(TypeKind::Real)) return make<Unary>(span, type, source.op, operand);
  const Type* result = dialect.wide_arithmetic ? types.int64 : types.integer;
  return checked_if(switches(span).overflow_checks,
                    make_binary(span, result, Operator::Subtract, ordinal(span, 0, result),
                                convert(operand, type->size == 8 ? result : type)));
}

const Expr* Checker::binary(const ast::Binary& source, const Type* wanted) {
  if (lacks_brackets(source)) return report_missing_brackets(source);
  if (source.op == Operator::In) {
    const Expr* member = value(*source.left);
    const auto* written = source.right->as<ast::SetConstructor>();
    return membership(source.span, member,
                      written ? set_constructor(*written, nullptr, true) : value(*source.right));
  }
  // A set constructor takes its hint from the other operand.
  const auto set_or = [](const Type* type, const Type* other) {
    return type != nullptr && type->is(TypeKind::Set) ? type : other;
  };
  wanted = set_or(wanted, nullptr);
  const Expr* right =
      source.left->as<ast::SetConstructor>() ? value(*source.right, wanted) : nullptr;
  const Expr* left = value(*source.left, right != nullptr ? set_or(right->type, wanted) : wanted);
  if (right == nullptr) {
    const bool may_be_skipped = is_logical(source.op) && left->type->is(TypeKind::Boolean);
    if (may_be_skipped) usage_.enter_branch();
    const bool word = source.right->as<ast::Identifier>() && is_textual(*left->type);
    right = value(*source.right, word ? left->type : set_or(left->type, wanted));
    if (may_be_skipped) usage_.leave_branch();
  }
  if (const Expr* result = try_binary(source.span, source.op, left, right)) return result;
  report_operands(source.operator_span, source.op, left, right);
  return invalid(source.span);
}

const Expr* Checker::binary(Span span, Operator op, const Expr* left, const Expr* right) {
  if (const Expr* result = try_binary(span, op, left, right)) return result;
  report_operands(span, op, left, right);
  return invalid(span);
}

// Returns null, and reports nothing, if the operator does not apply to these operands.
const Expr* Checker::try_binary(Span span, Operator op, const Expr* left, const Expr* right) {
  const Type& a = *left->type;
  const Type& b = *right->type;
  if (a.is_error() || b.is_error()) return invalid(span);
  if (a.is(TypeKind::Set) && b.is(TypeKind::Set)) return set_operation(span, op, left, right);
  if (ast::is_comparison(op)) return comparison(span, op, left, right);
  if (a.is(TypeKind::Integer) && b.is(TypeKind::Integer) && op != Operator::Divide) {
    const bool bitwise = is_logical(op) || op == Operator::Shl || op == Operator::Shr;
    return bitwise ? bitwise_operation(span, op, left, right)
                   : integer_operation(span, op, left, right);
  }
  if (a.is_number() && b.is_number()) return real_operation(span, op, left, right);
  if (a.is(TypeKind::Boolean) && b.is(TypeKind::Boolean) && is_logical(op)) {
    return logical_operation(span, op, left, right);
  }
  if (op == Operator::Add && is_textual(a) && is_textual(b)) {
    return refuse_extension(span, "joining strings with '+'") ? invalid(span)
                                                              : concatenate(span, left, right);
  }
  return nullptr;
}

const Type* Checker::arithmetic_type(const Type* left, const Type* right, Operator op) const {
  if (!dialect.wide_arithmetic) return types.integer;
  const auto is = [](const Type* type, const Type* like) {
    return type->size == like->size && type->is_signed() == like->is_signed();
  };
  if (is(left, types.int64) || is(right, types.int64)) return types.int64;
  const bool large_product =
      op == Operator::Multiply && is(left, types.cardinal) && is(right, types.cardinal);
  return is(left, types.qword) || is(right, types.qword) || large_product ? types.qword
                                                                          : types.int64;
}

const Expr* Checker::integer_operation(Span span, Operator op, const Expr* left,
                                       const Expr* right) {
  const auto* a = left->as<OrdinalConstant>();
  const auto* b = right->as<OrdinalConstant>();
  const bool divides = op == Operator::Div || op == Operator::Mod;
  if (b != nullptr && divides && b->value() == 0) {
    if (refuse_value(Code::DivisionByZero, right->span, "this divides by zero"))
      return invalid(span);
  } else if (b != nullptr && op == Operator::Mod && dialect.mod_is_positive && b->value() < 0) {
    if (refuse_value(Code::OutOfRange, right->span, "the right operand of 'mod' must be positive"))
      return invalid(span);
  } else if (a != nullptr && b != nullptr) {
    const Int result = fold(op, a->value(), b->value(), dialect);
    if (dialect.wide_arithmetic || types.integer->range.contains(result))
      return integer_constant(span, result);
    if (refuse_value(Code::OutOfRange, span, "this value is beyond maxint")) return invalid(span);
  }
  if (op == Operator::Power) {
    return runtime(span, types.int64, Runtime::integer_power,
                   list({convert(left, types.int64), convert(right, types.int64)}));
  }
  // A constant that is not negative goes with a qword as readily as with an int64.
  const auto leaning = [this](const Expr* operand, const Expr* other) {
    const auto* known = operand->as<OrdinalConstant>();
    if (known == nullptr || other->type->size != 8 || other->type->is_signed())
      return operand->type;
    return known->value() >= 0 ? types.qword : types.int64;
  };
  const Type* type = arithmetic_type(leaning(left, right), leaning(right, left), op);
  const auto fit = [&](const Expr* operand) {
    return type->storage_range().contains(operand->type->storage_range()) ? operand
                                                                          : convert(operand, type);
  };
  return checked_if(switches(span).overflow_checks,
                    make_binary(span, type, op, fit(left), fit(right)));
}

// These keep the width of their operands, as in Free Pascal: `1 shl 32` on an integer is 1.
const Expr* Checker::bitwise_operation(Span span, Operator op, const Expr* left,
                                       const Expr* right) {
  if (refuse_extension(span, fmt::format("'{}' of two integers", ast::spelling(op))))
    return invalid(span);
  const auto* a = left->as<OrdinalConstant>();
  const auto* b = right->as<OrdinalConstant>();
  if (a != nullptr && b != nullptr)
    return integer_constant(span, fold(op, a->value(), b->value(), dialect));
  const auto stored_as = [this](const Expr* operand) {
    const auto* known = operand->as<OrdinalConstant>();
    if (known == nullptr || operand->type->size == 8) {
      return types.narrowest_integer(operand->type->storage_range());
    }
    return types.narrowest_integer({known->value(), known->value()});
  };
  const Type* type = stored_as(left);
  if (is_logical(op)) {
    const Type* other = stored_as(right);
    const bool small_constant = (a && a->value() >= 0) || (b && b->value() >= 0);
    if (type->size == 8 || other->size == 8) {
      const bool unsigned_operand = type == types.qword || other == types.qword;
      const bool signed_operand = type == types.int64 || other == types.int64;
      type = unsigned_operand && (!signed_operand || small_constant) ? types.qword : types.int64;
    } else {
      type = types.narrowest_integer(hull(type->storage_range(), other->storage_range()));
    }
  } else if (type->size < 8) {
    type = type->is_signed() ? types.integer : types.cardinal;
  }
  return make_binary(span, type, op, convert_unchecked(left, type), convert_unchecked(right, type));
}

// A single stays a single beside an integer, or a constant that a single holds exactly.
const Type* Checker::real_type(const Expr* left, const Expr* right) const {
  const auto yields = [this](const Expr* operand) {
    const auto* known = operand->as<RealConstant>();
    return operand->type != types.real ||
           (known && static_cast<float>(known->value) == known->value);
  };
  const bool has_single = left->type == types.single || right->type == types.single;
  return has_single && yields(left) && yields(right) ? types.single : types.real;
}

const Expr* Checker::real_operation(Span span, Operator op, const Expr* left, const Expr* right) {
  if (op != Operator::Add && op != Operator::Subtract && op != Operator::Multiply &&
      op != Operator::Divide && op != Operator::Power) {
    return nullptr;
  }
  const Type* type = op == Operator::Power ? types.real : real_type(left, right);
  left = convert(left, type);
  right = convert(right, type);
  const auto* a = left->as<RealConstant>();
  const auto* b = right->as<RealConstant>();
  if (a != nullptr && b != nullptr) {
    if (op != Operator::Divide || b->value != 0) {
      return convert(real_constant(span, fold(op, a->value, b->value)), type);
    }
    if (refuse_value(Code::DivisionByZero, right->span, "this divides by zero"))
      return invalid(span);
  }
  if (op == Operator::Power) return runtime(span, type, Runtime::power, list({left, right}));
  return checked_if(switches(span).overflow_checks, make_binary(span, type, op, left, right));
}

const Expr* Checker::logical_operation(Span span, Operator op, const Expr* left,
                                       const Expr* right) {
  const auto* a = left->as<OrdinalConstant>();
  const auto* b = right->as<OrdinalConstant>();
  if (a && b) return ordinal(span, fold(op, a->value(), b->value(), dialect), types.boolean);
  Binary* result = make_binary(span, types.boolean, op, left, right);
  result->short_circuit = op != Operator::Xor && !switches(span).full_booleans;
  return result;
}

const Expr* Checker::concatenate(Span span, const Expr* left, const Expr* right) {
  if (left->type->is_error() || right->type->is_error()) return invalid(span);
  if (is_constant(*left) && is_constant(*right)) {
    const std::string_view a = as_string(left)->to<StringConstant>().value;
    const std::string_view b = as_string(right)->to<StringConstant>().value;
    if (a.size() + b.size() <= kLongestFoldedString) {
      return text(span, program_.arena.copy(std::string(a).append(b)));
    }
  }
  const auto part = [this](const Expr* each) {
    return each->type->is(TypeKind::Char) ? each : as_string(each);
  };
  const auto is_long = [this](const Expr* each) {
    const auto* known = each->as<StringConstant>();
    if (known != nullptr && each->type == types.string_constant) return known->value.size() > 255;
    return each->type->is(TypeKind::LongString) || each->type->size > types.string->size;
  };
  // Under $H+ a constant is a long string.
  const bool has_constant = left->as<StringConstant>() || right->as<StringConstant>();
  const Type* type = is_long(left) || is_long(right) ? types.ansistring
                     : has_constant                  ? string_type(span)
                                                     : types.string;
  // A sum of short strings is cut at 255 before a long one joins it.
  const auto* chain = left->as<Concatenation>();
  const bool extends =
      chain != nullptr && chain->type == type && chain->parts.size() < kMaxJoinedAtOnce;
  Exprs parts = extends ? chain->parts : list({part(left)});
  append(parts, part(right));
  Concatenation* result = make<Concatenation>(span, type, Exprs{});
  result->parts = parts;
  result->has_calls = left->has_calls || right->has_calls;
  return result;
}

void Checker::report_operands(Span span, Operator op, const Expr* left, const Expr* right) {
  const Type& a = *left->type;
  const Type& b = *right->type;
  if (is_logical(op) && (!a.is(TypeKind::Boolean) || !b.is(TypeKind::Boolean))) {
    report(Code::BadOperands, span, "'{}' cannot join {} and {}", ast::spelling(op), a_value_of(a),
           a_value_of(b))
        .with_help("each side must be a whole comparison, in brackets: (x = a) {} (x = b)",
                   ast::spelling(op));
    return;
  }
  Diagnostic& error = ast::is_comparison(op)
                          ? report(Code::BadOperands, span, "{} cannot be compared with {} by '{}'",
                                   a_value_of(a), a_value_of(b), ast::spelling(op))
                          : report(Code::BadOperands, span, "'{}' cannot be applied to {} and {}",
                                   ast::spelling(op), a_value_of(a), a_value_of(b));
  const auto* inner = left->as<Binary>();
  if (ast::is_comparison(op) && inner != nullptr && ast::is_comparison(inner->op)) {
    error.with_help("comparisons do not chain: write (a < b) and (b < c)");
  } else if (a.is_number() && b.is_number()) {
    error.with_help(
        "it works on integers only; {}",
        op == Operator::Div ? "divide reals with '/'" : "'trunc' or 'round' makes one of a real");
  } else if (a.is(TypeKind::Set) && a.element != nullptr && same_ordinals(*a.element, b) &&
             (op == Operator::Add || op == Operator::Subtract)) {
    error.with_help("make a set of it: [{}]", source(right->span));
  } else if (ast::is_comparison(op) && a.is_ordinal() && b.is(TypeKind::Set)) {
    error.with_help("'in' tests whether a value is in a set");
  } else if ((left->as<SetValue>() && b.is_number()) || (a.is_number() && right->as<SetValue>())) {
    error.with_help("square brackets make a set; a calculation is grouped with round ones");
  } else if (op == Operator::Subtract && a.is(TypeKind::Char) && b.is(TypeKind::Char)) {
    error.with_help("a range is written with '..'; 'ord' gives the number of a char");
  } else if (ast::is_comparison(op) && a.is_number() && is_quoted_number(*right)) {
    error.with_help("a number is written without quotes");
  } else if (ast::is_comparison(op) && is_textual(a) && b.is_number() && is_constant(*right)) {
    error.with_help("text goes between quotes: '{}'", source(right->span));
  } else if (op == Operator::Add && dialect.extensions && (is_textual(a) || is_textual(b))) {
    error.with_help("{}", a.is(TypeKind::Char) || b.is(TypeKind::Char)
                              ? "'ord' gives the number of a char, and 'chr' the char of a number"
                              : "give 'write' several arguments, or convert a number with 'str'");
  } else if (!ast::is_comparison(op) && a.is(TypeKind::Enumeration) && b.is(TypeKind::Integer)) {
    error.with_help("'succ' and 'pred' step through an enumeration, and 'ord' gives its numbers");
  } else if (ast::is_comparison(op) && (a.is(TypeKind::Record) || a.is_array()) &&
             a.kind == b.kind) {
    error.with_help("compare their {} one by one", a.is_array() ? "elements" : "fields");
  }
}

}  // namespace duet::sema
