#include "support/held_signals.h"

#include <csignal>
#include <cstddef>
#include <iterator>

namespace duet {
namespace {

constexpr int kHeldSignals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXCPU};

// A handler can reach only what is global.
volatile std::sig_atomic_t held_signal;
struct sigaction usual_actions[std::size(kHeldSignals)];
int holders;

}  // namespace

HeldSignals::HeldSignals() {
  if (holders++ > 0) return;
  struct sigaction hold{};
  hold.sa_handler = [](int signal) { held_signal = signal; };
  for (std::size_t i = 0; i < std::size(kHeldSignals); ++i) {
    sigaction(kHeldSignals[i], nullptr, &usual_actions[i]);
    if (usual_actions[i].sa_handler != SIG_IGN) sigaction(kHeldSignals[i], &hold, nullptr);
  }
}

HeldSignals::~HeldSignals() {
  if (--holders > 0) return;
  for (std::size_t i = 0; i < std::size(kHeldSignals); ++i)
    sigaction(kHeldSignals[i], &usual_actions[i], nullptr);
  if (const int signal = held_signal; signal != 0) {
    held_signal = 0;
    std::raise(signal);
  }
}

bool HeldSignals::one_has_come() { return held_signal != 0; }

}  // namespace duet
