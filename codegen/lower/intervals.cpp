#include "codegen/lower/intervals.h"

#include <algorithm>

namespace duet::codegen {
namespace {

// It saturates past anything that 64 bits hold, and far from the end of 128.
Int saturating_product(Int a, Int b) {
  const Int huge = Int{1} << 100;
  Int product = 0;
  if (__builtin_mul_overflow(a, b, &product)) return (a < 0) == (b < 0) ? huge : -huge;
  return std::clamp(product, -huge, huge);
}

}  // namespace

Interval arithmetic_range(Operator op, Interval a, Interval b) {
  if (op == Operator::Add) return {a.low + b.low, a.high + b.high};
  if (op == Operator::Subtract) return {a.low - b.high, a.high - b.low};
  DUET_ASSERT(op == Operator::Multiply);
  const auto [low, high] =
      std::minmax({saturating_product(a.low, b.low), saturating_product(a.low, b.high),
                   saturating_product(a.high, b.low), saturating_product(a.high, b.high)});
  return {low, high};
}

Interval quotient_range(Interval a, Interval b) {
  if (b.low < 0) return {-magnitude(a), magnitude(a)};
  const Int divisor = std::max<Int>(b.low, 1);
  return {std::min<Int>(a.low / divisor, 0), std::max<Int>(a.high / divisor, 0)};
}

Interval remainder_range(Interval a, Interval b) {
  const Int limit = std::max<Int>(magnitude(b) - 1, 0);
  return {std::clamp<Int>(a.low, -limit, 0), std::clamp<Int>(a.high, 0, limit)};
}

Int magnitude(Interval range) { return std::max(-range.low, range.high); }

Interval clipped(Interval range, Interval limits) {
  const Interval both = intersection(range, limits);
  return both.empty() ? limits : both;
}

}  // namespace duet::codegen
