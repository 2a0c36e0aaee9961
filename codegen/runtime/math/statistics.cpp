// The functions of the unit math on arrays of numbers. Each is given the first element, the index
// of the last one counting from 0, and the size of an element, which is 4 or 8.
#include <algorithm>
#include <cmath>
#include <cstring>

#include "codegen/runtime/program.h"

namespace duet::runtime {
namespace {

// The elements, each widened to a Wide. In a packed record they need not be aligned.
template <class Narrow, class Wide>
struct Numbers {
  const void* elements;
  Int high;
  Int size;
  CallSite site;

  Wide operator[](Int i) const {
    const char* element = static_cast<const char*>(elements) + i * size;
    if (is_unset_number(element, size)) duet_fail_undefined("an element of this array", site);
    return size == sizeof(Narrow) ? load<Narrow>(element) : load<Wide>(element);
  }

  template <class T>
  static Wide load(const char* element) {
    T value;
    std::memcpy(&value, element, sizeof value);
    return value;
  }

  // For a function that has no value on an empty array.
  double count_for(const char* what) const {
    if (high < 0) fail(site, 207, "an empty array has no %s", what);
    return static_cast<double>(high + 1);
  }

  Wide extreme(bool greatest) const {
    count_for(greatest ? "greatest value" : "least value");
    Wide best = (*this)[0];
    for (Int i = 1; i <= high; ++i)
      best = greatest ? std::max(best, (*this)[i]) : std::min(best, (*this)[i]);
    return best;
  }
};

using Reals = Numbers<float, double>;
using Integers = Numbers<std::int32_t, Int>;

// Free Pascal adds in 80 bits. To come as near to the exact sum in 64, the rounding errors are
// added up as well: this is compensated summation, in Neumaier's form.
template <class Term>
double sum_of(const Reals& numbers, Term term) {
  double sum = 0;
  double error = 0;
  for (Int i = 0; i <= numbers.high; ++i) {
    const double x = term(numbers[i]);
    const double next = sum + x;
    error += std::fabs(sum) >= std::fabs(x) ? (sum - next) + x : (x - next) + sum;
    sum = next;
  }
  return checked_real(std::isfinite(sum) ? sum + error : sum, numbers.site);
}

// Of a sample, and so divided by one less than the count.
double variance_of(const Reals& numbers, const char* what) {
  const double count = numbers.count_for(what);
  const double mean = duet_mean(numbers.elements, numbers.high, numbers.size, numbers.site);
  const double squares = sum_of(numbers, [mean](double x) { return (x - mean) * (x - mean); });
  return count == 1 ? 0 : squares / (count - 1);
}

}  // namespace

double duet_sum(const void* elements, Int high, Int size, CallSite site) {
  return sum_of({elements, high, size, site}, [](double x) { return x; });
}

Int duet_sumint(const void* elements, Int high, Int size, CallSite site) {
  const Integers numbers{elements, high, size, site};
  std::uint64_t sum = 0;  // it wraps round, as Free Pascal's does
  for (Int i = 0; i <= high; ++i) sum += static_cast<std::uint64_t>(numbers[i]);
  return static_cast<Int>(sum);
}

double duet_mean(const void* elements, Int high, Int size, CallSite site) {
  const double count = Reals{elements, high, size, site}.count_for("mean");
  return duet_sum(elements, high, size, site) / count;
}

double duet_mean_of_integers(const void* elements, Int high, Int size, CallSite site) {
  const double count = Integers{elements, high, size, site}.count_for("mean");
  return static_cast<double>(duet_sumint(elements, high, size, site)) / count;
}

double duet_variance(const void* elements, Int high, Int size, CallSite site) {
  return variance_of({elements, high, size, site}, "variance");
}

double duet_stddev(const void* elements, Int high, Int size, CallSite site) {
  return std::sqrt(variance_of({elements, high, size, site}, "standard deviation"));
}

double duet_minvalue(const void* elements, Int high, Int size, CallSite site) {
  return Reals{elements, high, size, site}.extreme(/*greatest=*/false);
}

double duet_maxvalue(const void* elements, Int high, Int size, CallSite site) {
  return Reals{elements, high, size, site}.extreme(/*greatest=*/true);
}

Int duet_minintvalue(const void* elements, Int high, Int size, CallSite site) {
  return Integers{elements, high, size, site}.extreme(/*greatest=*/false);
}

Int duet_maxintvalue(const void* elements, Int high, Int size, CallSite site) {
  return Integers{elements, high, size, site}.extreme(/*greatest=*/true);
}

}  // namespace duet::runtime
