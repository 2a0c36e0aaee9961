// MT19937 (Matsumoto and Nishimura, 1998), drawn from as Free Pascal does, so that one `randseed`
// gives both compilers' programs the same numbers.
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <ctime>

#include "codegen/runtime/interface.h"

namespace duet::runtime {
namespace {

constexpr int kWords = 624;
constexpr int kMiddle = 397;

std::uint32_t state[kWords];
int position = -1;

// Seeding inverts `randseed`, so that assigning the same seed again is noticed.
std::uint32_t seed;
std::uint32_t seed_after_seeding;

std::uint32_t next() {
  if (position < 0 || seed != seed_after_seeding) {
    state[0] = seed;
    for (int i = 1; i < kWords; ++i)
      state[i] = 1812433253 * (state[i - 1] ^ (state[i - 1] >> 30)) + i;
    seed_after_seeding = seed = ~seed;
    position = 0;
  }
  const int following = position + 1 < kWords ? position + 1 : 0;
  const int middle = position + kMiddle - (position + kMiddle < kWords ? 0 : kWords);
  const std::uint32_t joined = (state[position] & 0x8000'0000) | (state[following] & 0x7FFF'FFFF);
  std::uint32_t y = state[position] = state[middle] ^ (joined >> 1) ^ (joined % 2 * 0x9908'B0DF);
  position = following;
  y ^= y >> 11;
  y ^= (y << 7) & 0x9D2C'5680;
  y ^= (y << 15) & 0xEFC6'0000;
  return y ^ (y >> 18);
}

}  // namespace

void* duet_randseed() { return &seed; }

void duet_randomize() {
  timespec now{};
  clock_gettime(CLOCK_REALTIME, &now);
  seed = static_cast<std::uint32_t>(now.tv_sec ^ now.tv_nsec ^ (Int{getpid()} << 16));
}

double duet_random_real() { return next() * 0x1p-32; }

Int duet_random_integer(Int limit) { return (Int{next()} * (limit < 0 ? limit + 1 : limit)) >> 32; }

Int duet_random_int64(Int limit) {
  const std::uint64_t low = next();
  const auto bits = static_cast<Int>((low | std::uint64_t{next()} << 32) & INT64_MAX);
  return limit == 0 ? 0 : bits % limit;
}

Int duet_randomrange(Int from, Int to) {
  const Int span = std::abs(static_cast<Int>(static_cast<std::uint64_t>(from) - to));
  return duet_random_int64(span) + std::min(from, to);
}

}  // namespace duet::runtime
